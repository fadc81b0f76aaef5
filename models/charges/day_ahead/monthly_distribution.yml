models:
  - name: monthly_distribution
    description: >-
      A delivery point's share of the month's non-hourly proceeds: what IOG_OFFSET collected, the other s. 4.8.2
      amounts, and what DA_IFC collected if `day_ahead_uplift` is monthly.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.8.2 (2006)
        steps:
          monthly_distribution:
            name: MONTHLY_DISTRIBUTION of {participant_id} at {resource_id}, {billing_period}
            value: amount
            unit: $
            terms: {the month's proceeds: "{total_amount}", MWh withdrawn: "{mwh}", the month's withdrawals: "{withdrawn_mwh} MWh"}
            formula:
              withdrawn_mwh = 0: nothing was withdrawn in the month
              else: "{MONTHLY_DISTRIBUTION}, with odd cents to the largest remainders"
            inputs:
              - {step: non_hourly_total, by: [billing_period, charge]}
              - step: withdrawal
                by: [participant_id, delivery_point = resource_id]
                where: strftime(input.trading_date, '%Y-%m') = step.billing_period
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
      - {name: total_amount, data_type: "decimal(20, 2)", description: The month's total.}
      - {name: mwh, data_type: "decimal(20, 3)", description: '{{ doc("point_withdrawals_mwh") }}'}
      - {name: withdrawn_mwh, data_type: "decimal(20, 3)", description: '{{ doc("withdrawn_mwh") }}'}
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
