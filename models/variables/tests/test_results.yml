models:
  - name: test_results
    description: The outcome of each capacity test held on a day with a positive CCO.
    data_tests: [grain: {arguments: {columns: [resource_id, test_date]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.4; Ch. 7 s. 19.4.18
        steps:
          test_result:
            name: Capacity test of {test_date}
            value: {is_failed: failed, else: passed}
            formula:
              verdict is null:
                is_failed: "{delivered_mw} < {threshold} × {cicap_mw}"
                else: "{delivered_mw} ≥ {threshold} × {cicap_mw}"
              else: the IESO's verdict
            parameters:
              hdr_test_threshold: step.is_hdr and step.verdict is null
              other_test_threshold: not step.is_hdr and step.verdict is null
            inputs:
              - {step: delivered, by: [resource_id, test_date]}
              - {step: cicap, by: [resource_id, trading_date = test_date]}
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: test_date, data_type: date, description: '{{ doc("test_date") }}'}
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: notice_date, data_type: date, description: The day of the IESO's notice.}
      - {name: is_hdr, data_type: boolean, description: '{{ doc("is_hdr") }}'}
      - {name: is_disputed, data_type: boolean, description: '{{ doc("is_disputed") }}'}
      - {name: verdict, data_type: varchar, description: "The IESO's verdict, where given."}
      - {name: delivered_mw, data_type: "decimal(20, 3)", description: What the test delivered.}
      - {name: cco_mw, data_type: "decimal(20, 3)", description: '{{ doc("cco_mw") }}'}
      - {name: cicap_mw, data_type: "decimal(20, 3)", description: CICAP.}
      - {name: threshold, data_type: "decimal(20, 10)", description: The part of CICAP needed to pass.}
      - {name: has_shortfall, data_type: boolean, description: Whether it is an HDR that delivered under `shortfall_threshold` of CCO.}
      - {name: ucap_adjustment, data_type: "decimal(20, 6)", description: '{{ doc("ucap_adjustment") }}'}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
      - name: is_failed
        data_type: boolean
        description: The IESO's verdict, or else whether it delivered less than threshold × CICAP.
      - {name: pass_mw, data_type: "decimal(20, 3)", description: The least that passes.}
