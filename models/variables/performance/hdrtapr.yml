models:
  - name: hdrtapr
    description: HDRTAPR, the rate paid for a dispatch test.
    data_tests: [grain: {arguments: {columns: [obligation_period]}}]
    config:
      meta:
        scope: public
        section: Ch. 9 s. 3.1.10
    columns:
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: price, data_type: "decimal(20, 2)", description: "HDRTAPR, in $/MWh."}
