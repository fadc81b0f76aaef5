models:
  - name: catap
    description: What an HDR is paid for an hour of a dispatch test.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 ss. 4.7J.5.1, 4.7J.5.3
        assumptions:
          - kind: reading
            text: >-
              By default an hour whose measurement is missing earns nothing, and the test's other hours stand
              (s. 4.7J.5.3). Ch. 7 s. 19.4.16 can be read to void them all.
            override: Set `missing_hour_voids_dispatch_test`.
        steps:
          catap:
            name: CATAP of {resource_id}, {trading_date} hour {hour_ending}
            value: amount
            unit: $
            terms: {HDRTAPR: "{hdrtapr} $/MWh", HDRDC: "{hdrdc_mwh} MWh"}
            formula:
              outcome = 'missing': nothing is paid, because the hour's measurement is missing
              outcome = 'void': nothing is paid, because another hour's missing measurement voids the test
              outcome = 'paid': "{CATAP}"
            parameters: {hdr_test_rate: "true", missing_hour_voids_dispatch_test: step.is_void}
            inputs:
              - {step: activation, by: [resource_id, trading_date]}
              - {step: hdrdc, by: [resource_id, trading_date, hour_ending]}
    columns:
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}
      - {name: resource_id, data_type: varchar, description: '{{ doc("line_resource_id") }}'}
      - {name: charge, data_type: varchar, description: '{{ doc("charge") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("line_trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("line_hour_ending") }}'}
      - {name: source_id, data_type: varchar, description: '{{ doc("source_id") }}'}
      - {name: component, data_type: varchar, description: '{{ doc("component") }}'}
      - {name: line_id, data_type: varchar, description: '{{ doc("line_id") }}'}
      - {name: rule_set, data_type: varchar, description: '{{ doc("rule_set") }}'}
      - {name: is_missing, data_type: boolean, description: '{{ doc("is_missing") }}'}
      - {name: hdrtapr, data_type: "decimal(20, 2)", description: "HDRTAPR, in $/MWh."}
      - {name: hdrdc_mwh, data_type: "decimal(20, 3)", description: HDRDC.}
      - {name: is_void, data_type: boolean, description: Whether a missing hour voids the whole test.}
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
      - {name: outcome, data_type: varchar, description: "paid, missing or void."}
