models:
  - name: carc
    description: CARC, the registered capability in force.
    data_tests: [grain: {arguments: {columns: [resource_id, billing_period]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
        steps:
          carc:
            name: CARC
            value: mw
            unit: MW
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: mw, data_type: "decimal(20, 3)", description: CARC.}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
