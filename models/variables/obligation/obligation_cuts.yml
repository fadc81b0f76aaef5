models:
  - name: obligation_cuts
    description: >-
      The cut to an obligation after an over-commitment or an undisputed shortfall in an HDR's test.
    data_tests: [grain: {arguments: {columns: [resource_id, obligation_period]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.8.1; Ch. 7 s. 19.4.18
        steps:
          cut:
            name: Cut from {cut_date}
            value: mw
            unit: MW
            formula: "{held_mw} held − {kept_mw} kept"
            parameters: [minimum_obligation_mw]
            inputs:
              - {step: ocmw, by: [resource_id, obligation_period], where: step.reason = 'overcommitment'}
              - {step: ucap_adjustment, by: [resource_id, obligation_period], where: step.reason = 'shortfall'}
              - {step: reduction_date, by: [resource_id, obligation_period], where: step.reason = 'shortfall'}
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: reason, data_type: varchar, description: overcommitment or shortfall.}
      - {name: cut_date, data_type: date, description: The first day of the lower obligation.}
      - {name: held_mw, data_type: "decimal(20, 3)", description: '{{ doc("held_mw") }}'}
      - name: kept_mw
        data_type: decimal(20, 3)
        description: What the resource keeps on that day. Less than `minimum_obligation_mw` is forfeited.
      - {name: mw, data_type: "decimal(20, 3)", description: The cut.}
