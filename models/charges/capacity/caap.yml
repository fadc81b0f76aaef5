models:
  - name: caap
    description: What a resource is paid for holding an obligation in a month.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.1
        steps:
          caap:
            name: CAAP of {resource_id}, {billing_period}
            value: amount
            unit: $
            terms: {Σ CCO × CACP_h: "{unrounded_amount}"}
            formula: "{CAAP}, the sum of CCO × CACP over {business_days} business days, rounded"
            inputs:
              - {step: paid_day, by: [resource_id, billing_period]}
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
      - {name: business_days, data_type: integer, description: The month's business days.}
      - {name: cco_mw_days, data_type: "decimal(20, 3)", description: CCO summed over them.}
      - {name: unrounded_amount, data_type: "decimal(20, 5)", description: Σ CCO × CACP over them.}
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
