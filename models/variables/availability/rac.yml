models:
  - name: rac
    description: RAC, the available capacity that can earn back availability charges.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
        steps:
          rac:
            name: RAC in hour {hour_ending}
            value: mw
            unit: MW
            formula: min({available_mw}, {rac_cap_ratio} × {cco_mw}, {cicap_mw})
            parameters: [rac_cap_ratio]
            inputs:
              - {step: drebq, by: [resource_id, trading_date, hour_ending]}
              - {step: caeo, by: [resource_id, trading_date, hour_ending]}
              - {step: cco, by: [resource_id, trading_date]}
              - {step: cicap, by: [resource_id, trading_date]}
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: available_mw, data_type: "decimal(20, 3)", description: DREBQ or CAEO.}
      - {name: cco_mw, data_type: "decimal(20, 3)", description: '{{ doc("cco_mw") }}'}
      - {name: cicap_mw, data_type: "decimal(20, 3)", description: CICAP.}
      - name: rac_cap_ratio
        data_type: decimal(20, 10)
        description: The most that RAC can be, as a multiple of CCO.
      - {name: mw, data_type: "decimal(20, 13)", description: "RAC, unrounded."}
