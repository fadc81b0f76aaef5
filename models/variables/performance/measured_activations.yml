models:
  - name: measured_activations
    description: >-
      The activations that are measured: all of an HDR's, and the capacity tests of metered suppliers.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date]}}]
    config:
      meta:
        section: Ch. 7 s. 19.4
        steps:
          activation:
            name: Activation in hours {first_hour} to {last_hour}
            value: kind
            section: ""
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: resource_type, data_type: varchar, description: '{{ doc("resource_type") }}'}
      - {name: kind, data_type: varchar, description: '{{ doc("activation_kind") }}'}
      - {name: is_excused, data_type: boolean, description: '{{ doc("is_excused") }}'}
      - {name: first_hour, data_type: integer, description: The first hour ending.}
      - {name: last_hour, data_type: integer, description: The last hour ending.}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
