models:
  - name: da_iog
    description: >-
      What an import is paid for an hour's loss against its day-ahead offer, if that is larger than its real-time
      guarantee.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8A.2A (2006)
        steps:
          da_iog:
            name: DA_IOG of {participant_id} at {resource_id}, {trading_date} hour {hour_ending}
            value: amount
            unit: $
            terms: {"Σ OP(EMP, min(PDR_DQSI, DQSI), PDR_BE)": "{da_profit} of OP"}
            formula:
              paid_stage = 'day_ahead': "{DA_IOG}, as the real-time guarantee of {rt_guarantee} is smaller"
              else: not paid, as it is no larger than the real-time guarantee of {rt_guarantee}
            inputs:
              - {step: da_guarantee, by: &import [participant_id, intertie = resource_id, trading_date, hour_ending]}
              - {step: rt_guarantee, by: *import, where: input.has_mqsi}
    columns:
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}
      - {name: resource_id, data_type: varchar, description: '{{ doc("line_resource_id") }}'}
      - {name: charge, data_type: varchar, description: '{{ doc("charge") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("line_trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("line_hour_ending") }}'}
      - {name: source_id, data_type: varchar, description: '{{ doc("source_id") }}'}
      - {name: component, data_type: varchar, description: '{{ doc("component") }}'}
      - {name: line_id, data_type: varchar, description: '{{ doc("line_id") }}'}
      - {name: rule_set, data_type: varchar, description: '{{ doc("rule_set") }}'}
      - {name: rt_guarantee, data_type: "decimal(20, 2)", description: '{{ doc("rt_guarantee") }}'}
      - {name: da_guarantee, data_type: "decimal(20, 2)", description: '{{ doc("da_guarantee") }}'}
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
      - {name: paid_stage, data_type: varchar, description: '{{ doc("paid_stage") }}'}
      - {name: da_profit, data_type: "decimal(18, 5)", description: The sum of the intervals' day-ahead OP.}
