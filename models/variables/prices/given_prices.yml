models:
  - name: given_prices
    description: The row of `hourly_prices` that is nearest to the resource of an emergency hour.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.5.2
        steps:
          given_price:
            name: "{price_name}"
            value: price
            unit: $/MWh
            section: ""
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: location, data_type: varchar, description: "The row's resource or zone, if it names one."}
      - {name: price_name, data_type: varchar, description: '{{ doc("price_name") }}'}
      - {name: price, data_type: "decimal(20, 2)", description: In $/MWh. Null if the hour has none.}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
