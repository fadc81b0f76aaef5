models:
  - name: rt_gcg
    description: >-
      What a real-time start is paid for the costs that its revenue did not cover, unless its time overlaps a
      day-ahead start's.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7B (2006)
        assumptions:
          - kind: reading
            text: >-
              Under s. 4.7B.4, a real-time start whose time overlaps that of a day-ahead start at its delivery
              point is paid nothing. Starts that only touch one interval are both paid.
        steps:
          rt_gcg:
            name: RT_GCG of {resource_id}, start {source_id}
            value: amount
            unit: $
            terms: {fuel cost: "{fuel_cost} of fuel", revenue: "{revenue} of revenue"}
            formula:
              day_ahead_start_id is null: "{RT_GCG}, rounded"
              else: not paid, as its time overlaps that of the day-ahead start {day_ahead_start_id}
            assumed_when: day_ahead_start_id is not null
            inputs:
              - {step: start, by: [start_id = source_id]}
              - {step: start, by: [start_id = day_ahead_start_id]}
              - {step: start_revenue, by: [start_id = source_id], where: step.day_ahead_start_id is null}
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
      - {name: fuel_cost, data_type: "decimal(18, 2)", description: '{{ doc("fuel_cost") }}'}
      - {name: revenue, data_type: "decimal(20, 5)", description: '{{ doc("revenue") }}'}
      - {name: day_ahead_start_id, data_type: varchar, description: '{{ doc("day_ahead_start_id") }}'}
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
