models:
  - name: activation_meters
    description: The meters of each activation.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, meter_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.2.1
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: meter_id, data_type: varchar, description: '{{ doc("meter_id") }}'}
      - {name: is_control, data_type: boolean, description: Whether the meter is in the control group.}
      - {name: is_on_outage, data_type: boolean, description: Whether a valid outage leaves it out.}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
