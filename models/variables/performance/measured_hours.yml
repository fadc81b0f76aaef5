models:
  - name: measured_hours
    description: >-
      The hours that an activation needs, on its own day and on each baseline day. Hours 0 and below lie in
      the day before.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, measured_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.2.1
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: measured_date, data_type: date, description: '{{ doc("measured_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: is_adjustment_hour, data_type: boolean, description: '{{ doc("is_adjustment_hour") }}'}
      - {name: is_activation_hour, data_type: boolean, description: '{{ doc("is_activation_hour") }}'}
      - {name: reading_date, data_type: date, description: The day of the reading.}
      - {name: reading_hour, data_type: integer, description: "Its hour ending, 1 to 24."}
