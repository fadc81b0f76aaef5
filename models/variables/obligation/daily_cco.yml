models:
  - name: daily_cco
    description: CCO on every day of the obligation period, where it is 0 too.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
        steps:
          # The name leaves out the day, so that a figure that holds for many days is one step.
          cco:
            name: CCO
            value: mw
            unit: MW
            formula:
              cut_mw = 0: held capacity
              else: max(0, {held_mw} held − {cut_mw} cut)
            inputs:
              - {step: movement, by: [resource_id, obligation_period], where: input.effective_date <= step.trading_date}
              - {step: cut, by: [resource_id, obligation_period], where: input.cut_date <= step.trading_date}
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}
      - {name: held_mw, data_type: "decimal(20, 3)", description: '{{ doc("held_mw") }}'}
      - {name: cut_mw, data_type: "decimal(20, 3)", description: The cut in force.}
      - {name: mw, data_type: "decimal(20, 3)", description: CCO.}
