models:
  - name: cacc
    description: >-
      A resource loses the availability payment of a month in which it fails a capacity test, once however
      many it fails.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.4
        steps:
          cacc:
            name: CACC of {resource_id}, {billing_period}
            value: amount
            unit: $
            terms: {CAAP: "{caap_amount}", CNPF: "{multiplier}"}
            formula:
              failed_tests = 0: no test failed
              else:
                capacity_charge_uses_cnpf: "{CACC under capacity_charge_uses_cnpf}"
                else: "{CACC}"
            parameters: [capacity_charge_uses_cnpf]
            inputs:
              - {step: test_result, by: [resource_id, billing_period]}
              - {step: cnpf, by: [billing_period], where: step.capacity_charge_uses_cnpf}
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
      - {name: failed_tests, data_type: integer, description: The month's failed tests.}
      - {name: caap_amount, data_type: "decimal(20, 2)", description: '{{ doc("caap_amount") }}'}
      - name: capacity_charge_uses_cnpf
        data_type: boolean
        description: The parameter that multiplies the charge by CNPF.
      - {name: multiplier, data_type: "decimal(20, 10)", description: "1, or CNPF under that parameter."}
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
