models:
  - name: emergency_prices
    description: The energy price that each emergency hour's payment takes off the bid.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.5.2
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: billing_period, data_type: varchar, description: "The month, such as 2026-07."}
      - {name: price_source, data_type: varchar, description: '{{ doc("price_source") }}'}
      - {name: price_name, data_type: varchar, description: '{{ doc("price_name") }}'}
      - {name: price, data_type: "decimal(20, 2)", description: In $/MWh. Null if the hour has none.}
      - {name: source_file, data_type: varchar, description: The activation's file.}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
