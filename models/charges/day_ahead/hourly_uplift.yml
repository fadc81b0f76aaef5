models:
  - name: hourly_uplift
    description: A withdrawal's share of its hour's deficit.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 3.9.2 (2006)
        steps:
          hourly_uplift:
            name: HOURLY_UPLIFT of {participant_id} at {resource_id}, {trading_date} hour {hour_ending}
            value: amount
            unit: $
            terms: {HUSA: "{husa_amount}", MWh withdrawn: "{mwh}", the hour's withdrawals: "{withdrawn_mwh} MWh"}
            formula:
              withdrawn_mwh = 0: nothing was withdrawn in the hour
              else: "{HOURLY_UPLIFT}, with odd cents to the largest remainders"
            inputs:
              - {step: withdrawal, by: [participant_id, delivery_point = resource_id, trading_date, hour_ending]}
              - {step: husa, by: [trading_date, hour_ending]}
              - {step: hour_withdrawals, by: [trading_date, hour_ending]}
          withdrawal:
            table: raw.withdrawals
            name: Withdrawn by {participant_id} at {delivery_point}, {trading_date} hour {hour_ending}
            value: mwh
            unit: MWh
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
      - {name: husa_amount, data_type: "decimal(20, 2)", description: HUSA.}
      - {name: mwh, data_type: "decimal(15, 3)", description: The withdrawal.}
      - {name: withdrawn_mwh, data_type: "decimal(20, 3)", description: '{{ doc("withdrawn_mwh") }}'}
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
