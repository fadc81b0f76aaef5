models:
  - name: caadm
    description: >-
      A virtual HDR or a generator import loses the month's availability payment if it fails to give the IESO
      its data. For a generator import, that includes the data of a capacity test (Ch. 7 s. 19.9B.8).
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.3
        steps:
          caadm:
            name: CAADM of {resource_id}, {billing_period}
            value: amount
            unit: $
            terms: {CAAP: "{caap_amount}"}
            formula: "{CAADM}"
            inputs:
              - {step: data_failure, by: [resource_id, billing_period]}
              - {step: test_without_data, by: [resource_id, billing_period], where: input.resource_type = 'generator_import'}
              - {step: caap, by: [resource_id, billing_period]}
          data_failure:
            table: raw.data_failures
            name: Data failure in {billing_period}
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
      - {name: caap_amount, data_type: "decimal(20, 2)", description: '{{ doc("caap_amount") }}'}
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
