models:
  - name: cacif
    description: >-
      A generator import loses the availability payment of a month in which it fails an import call, once
      however many it fails.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.7
        steps:
          cacif:
            name: CACIF of {resource_id}, {billing_period}
            value: amount
            unit: $
            terms: {CAAP: "{caap_amount}"}
            formula:
              failed_calls = 0: no call failed
              else: "{CACIF}"
            inputs:
              - {step: import_call, by: [resource_id, billing_period]}
              - {step: caap, by: [resource_id, billing_period]}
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
      - {name: failed_calls, data_type: integer, description: The month's failed hours.}
      - {name: caap_amount, data_type: "decimal(20, 2)", description: '{{ doc("caap_amount") }}'}
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
