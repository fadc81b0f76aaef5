models:
  - name: buyout_days
    description: >-
      The business days that a buy-out covers and on which the resource has a price, settled or not.
    data_tests: [grain: {arguments: {columns: [buyout_id, trading_date]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.3
    columns:
      - {name: buyout_id, data_type: varchar, description: '{{ doc("buyout_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: cacp, data_type: "decimal(20, 2)", description: '{{ doc("cacp") }}'}
      - {name: cnpf, data_type: "decimal(20, 10)", description: '{{ doc("cnpf") }}'}
      - name: price_per_mw
        data_type: decimal(20, 12)
        description: CACP × (1 − CNPF), which the formula of 2024 sums.
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
