models:
  - name: tests_without_data
    description: The capacity tests whose data the IESO was not given.
    data_tests: [grain: {arguments: {columns: [resource_id, test_date]}}]
    config:
      meta:
        section: Ch. 7 ss. 19.4.16, 19.9B.8
        assumptions:
          - kind: reading
            text: A generator import's missing test data brings the administration charge in the month of the test.
        steps:
          test_without_data:
            name: The data of the capacity test of {test_date} is missing
            section: Ch. 7 s. 19.9B.8
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: test_date, data_type: date, description: '{{ doc("test_date") }}'}
      - {name: billing_period, data_type: varchar, description: Its month.}
      - {name: resource_type, data_type: varchar, description: '{{ doc("resource_type") }}'}
      - {name: is_virtual_hdr, data_type: boolean, description: Whether it is a virtual HDR.}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
