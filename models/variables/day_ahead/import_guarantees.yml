models:
  - name: import_guarantees
    description: Both guarantees of each import, and which is paid.
    data_tests: [grain: {arguments: {columns: [participant_id, intertie, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8A.1 (2006)
        steps:
          rt_guarantee:
            name: Real-time guarantee
            value: rt_guarantee
            unit: $
            formula: −min(0, {rt_profit} of OP ÷ 12), rounded
            section: Ch. 9 s. 3.8A.2 (2006)
            inputs:
              - {step: rt_profit, by: &import [participant_id, intertie, trading_date, hour_ending], where: input.mqsi_mw > 0}
              - {step: import_pair, by: *import, where: input.stage = 'real_time'}
          da_guarantee:
            name: Day-ahead guarantee
            value: da_guarantee
            unit: $
            formula: −min(0, {da_profit} of OP ÷ 12), rounded
            section: Ch. 9 s. 3.8A.2A (2006)
            inputs:
              - {step: da_profit, by: *import, where: input.pdr_dqsi_mw > 0}
              - {step: import_pair, by: *import, where: input.stage = 'day_ahead'}
    columns:
      - {name: billing_period, data_type: varchar, description: "The month, such as 2007-06."}
      - {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}
      - {name: intertie, data_type: varchar, description: '{{ doc("intertie") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: pool, data_type: varchar, description: '{{ doc("pool") }}'}
      - {name: has_mqsi, data_type: boolean, description: Whether any interval has MQSI.}
      - {name: has_pdr_dqsi, data_type: boolean, description: Whether any interval has PDR_DQSI.}
      - {name: is_binding, data_type: boolean, description: Whether any row of the hour is financially binding.}
      - {name: is_exempt, data_type: boolean, description: '{{ doc("is_exempt") }}'}
      - name: is_valued
        data_type: boolean
        description: Whether each interval has the price and offer that it needs. If not, the run is refused.
      - {name: rt_profit, data_type: "decimal(18, 5)", description: The sum of the intervals' real-time OP.}
      - {name: rt_guarantee, data_type: "decimal(20, 2)", description: '{{ doc("rt_guarantee") }}'}
      - {name: da_profit, data_type: "decimal(18, 5)", description: The sum of the intervals' day-ahead OP.}
      - {name: da_guarantee, data_type: "decimal(20, 2)", description: '{{ doc("da_guarantee") }}'}
      - {name: paid_stage, data_type: varchar, description: '{{ doc("paid_stage") }}'}
      - {name: paid_amount, data_type: "decimal(20, 2)", description: '{{ doc("paid_amount") }}'}
