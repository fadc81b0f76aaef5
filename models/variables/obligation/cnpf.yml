models:
  - name: cnpf
    description: CNPF, the month's non-performance factor.
    data_tests: [grain: {arguments: {columns: [billing_period]}}]
    config:
      meta:
        scope: public
        section: Ch. 9 s. 3.1.10
        steps:
          cnpf:
            name: CNPF
            value: factor
            inputs:
              - {step: parameter, by: [obligation_period, parameter]}
    columns:
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: parameter, data_type: varchar, description: The parameter that sets it.}
      - {name: factor, data_type: "decimal(20, 10)", description: CNPF.}
