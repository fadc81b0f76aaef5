models:
  - name: test_deliveries
    description: What each capacity test delivered.
    data_tests: [grain: {arguments: {columns: [resource_id, test_date]}}]
    config:
      meta:
        section: Ch. 7 ss. 19.4.16, 19.4.17
        assumptions:
          - kind: assumed
            text: A supplier's test delivers the mean of its metered energy over the test's hours.
            override: Give `delivered_mw` in `capacity_tests`.
        steps:
          delivered:
            name: Delivered on {test_date}
            value: mw
            unit: MW
            formula:
              basis = 'given': as given
              basis = 'measured': the mean over the test's hours
              basis = 'data_missing': deemed 0, because data is missing
              basis = 'measurement_missing': deemed 0, because data is missing
            assumed_when: basis = 'measured' and not is_hdr
            inputs:
              - step: curtailment
                by: [resource_id, trading_date = test_date]
                where: step.basis like 'measure%'
              - step: consumption
                by: [resource_id, trading_date = test_date]
                where: step.basis like 'measure%' and not step.is_hdr
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: test_date, data_type: date, description: '{{ doc("test_date") }}'}
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: is_hdr, data_type: boolean, description: '{{ doc("is_hdr") }}'}
      - {name: notice_date, data_type: date, description: The day of the IESO's notice.}
      - {name: verdict, data_type: varchar, description: "The IESO's verdict, where given."}
      - {name: is_disputed, data_type: boolean, description: '{{ doc("is_disputed") }}'}
      - {name: reduction_date, data_type: date, description: As given in `capacity_tests`.}
      - {name: held_mw, data_type: "decimal(20, 3)", description: '{{ doc("held_mw") }}'}
      - name: basis
        data_type: varchar
        description: given, measured, data_missing or measurement_missing. The last two count as 0 MW.
      - {name: mw, data_type: "decimal(20, 3)", description: Delivered MW.}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
