models:
  - name: drsqty
    description: DRSQty, the quantity on which a failed dispatch is charged.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
        assumptions:
          - kind: reading
            text: >-
              DRSQty is the mean scheduled withdrawal, as s. 3.1.10 words it, so a failed full curtailment
              costs nothing.
            override: Set `dispatch_charge_quantity` to `curtailment`.
        steps:
          drsqty:
            name: DRSQty
            value: mw
            unit: MW
            formula: "{interval_total_mw} ÷ 12, the mean scheduled {dispatch_charge_quantity}"
            assumed_when: dispatch_charge_quantity = 'withdrawal'
            inputs:
              - {step: tbq, by: &hour [resource_id, trading_date, hour_ending], where: step.dispatch_charge_quantity = 'curtailment'}
              - {step: schedule, by: *hour}
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: dispatch_charge_quantity, data_type: varchar, description: withdrawal or curtailment.}
      - name: interval_total_mw
        data_type: decimal(20, 3)
        description: The sum over the twelve intervals, which the charge divides last.
      - {name: mw, data_type: "decimal(20, 6)", description: "DRSQty, shown to six places."}
      - {name: withdrawal_total_mw, data_type: "decimal(20, 3)", description: The twelve intervals' DQSW.}
      - {name: curtailment_total_mw, data_type: "decimal(20, 3)", description: "Their TBQ − DQSW, not below 0."}
