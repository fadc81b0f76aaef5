models:
  - name: da_gcg
    description: What a day-ahead start is paid for the costs that its revenue did not cover.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7D (2006)
        steps:
          da_gcg:
            name: DA_GCG of {resource_id}, start {source_id}
            value: amount
            unit: $
            terms:
              fuel cost: "{fuel_cost} of fuel"
              operating and maintenance costs: "{om_cost} of operating and maintenance"
              revenue: "{revenue} of revenue"
            formula: "{DA_GCG}, rounded"
            inputs:
              - {step: start, by: [start_id = source_id]}
              - {step: start_revenue, by: [start_id = source_id]}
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
      - {name: om_cost, data_type: "decimal(18, 2)", description: Operating and maintenance costs.}
      - {name: revenue, data_type: "decimal(20, 5)", description: '{{ doc("revenue") }}'}
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
