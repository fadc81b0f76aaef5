models:
  - name: resource_schedules
    description: The real-time schedules of storage and HDR resources.
    data_tests: [grain: {arguments: {columns: [delivery_point, trading_date, hour_ending, interval_number]}}]
    config:
      meta:
        section: Ch. 9 ss. 3.1.10, 4.7J.2.1B(d)
        steps:
          schedule:
            name: Schedule of {delivery_point}, hour {hour_ending}{' interval ' || interval_number}
            value: mw
            unit: MW
            section: ""
    columns:
      - {name: delivery_point, data_type: varchar, description: '{{ doc("delivery_point") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - name: interval_number
        data_type: integer
        description: The five-minute interval, 1 to 12. Null is the whole hour.
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: resource_type, data_type: varchar, description: '{{ doc("resource_type") }}'}
      - {name: mw, data_type: "decimal(20, 3)", description: The scheduled MW.}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
