models:
  - name: cacp_h
    description: >-
      CACP_h, the clearing price of one window hour. Charges multiply by CACP and divide by the hours last, so
      it is never rounded in an amount.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: cacp, data_type: "decimal(20, 2)", description: '{{ doc("cacp") }}'}
      - {name: window_hours, data_type: integer, description: '{{ doc("window_hours") }}'}
      - {name: price, data_type: "decimal(20, 10)", description: "CACP ÷ window hours in $/MWh, shown to ten places."}
