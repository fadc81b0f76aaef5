models:
  - name: ocmw
    description: OCMW, a generator import's over-committed capacity.
    data_tests: [grain: {arguments: {columns: [resource_id, obligation_period]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
        steps:
          ocmw:
            name: OCMW, determined on {determined_date}
            value: mw
            unit: MW
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: determined_date, data_type: date, description: The day of the IESO's determination.}
      - {name: mw, data_type: "decimal(20, 3)", description: OCMW.}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
