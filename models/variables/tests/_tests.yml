anchors:
  - &resource_id {name: resource_id, data_type: varchar, description: The capacity resource.}
  - &test_date {name: test_date, data_type: date, description: The day of the test.}
  - &obligation_period {name: obligation_period, data_type: varchar, description: "The season, such as 2024-summer."}
  - &is_disputed {name: is_disputed, data_type: boolean, description: Whether a notice of disagreement was filed.}
  - &billing_period {name: billing_period, data_type: varchar, description: "The month, such as 2024-07."}
  - &is_hdr {name: is_hdr, data_type: boolean, description: Whether it is an hourly demand response resource.}
  - &notice_date {name: notice_date, data_type: date, description: The day of the IESO's notice.}
  - &verdict {name: verdict, data_type: varchar, description: "The IESO's verdict, where given."}
  - &source_file {name: source_file, data_type: varchar, description: The input file.}
  - &source_line {name: source_line, data_type: integer, description: The line in it.}
  - &cco_mw {name: cco_mw, data_type: "decimal(20, 3)", description: CCO.}
  - &delivered_mw {name: delivered_mw, data_type: "decimal(20, 3)", description: What the test delivered.}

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
    columns:
      - *resource_id
      - *test_date
      - *billing_period
      - *obligation_period
      - *is_hdr
      - *notice_date
      - *verdict
      - *is_disputed
      - {name: reduction_date, data_type: date, description: "As given in `capacity_tests`."}
      - {name: held_mw, data_type: "decimal(20, 3)", description: Held capacity.}
      - name: basis
        data_type: varchar
        description: given, measured, data_missing or measurement_missing. The last two count as 0 MW.
      - {name: mw, data_type: "decimal(20, 3)", description: Delivered MW.}
      - *source_file
      - *source_line

  - name: ucap_adjustment
    description: The UCAP Adjustment of each HDR that delivered less than 90% of its obligation in its test.
    data_tests: [grain: {arguments: {columns: [resource_id, obligation_period]}}]
    config:
      meta:
        section: Ch. 7 ss. 19.4.18, 19.4.19; Ch. 9 s. 4.7J.2.9
        assumptions:
          - kind: assumed
            text: The UCAP Adjustment is 1 − delivered ÷ CCO on the day of the test, to six places.
          - kind: reading
            text: >-
              A dispute raises the adjustment to 100% only if under 1 MW was delivered, since only then is an
              obligation forfeited.
          - kind: assumed
            text: >-
              An undisputed shortfall cuts the obligation one business day after the time to disagree with the
              preliminary statement of the notice's month.
            override: Give `reduction_date` in `capacity_tests`.
    columns:
      - *resource_id
      - *obligation_period
      - *test_date
      - *cco_mw
      - *delivered_mw
      - *is_disputed
      - name: is_forfeitable
        data_type: boolean
        description: Whether it delivered under 1 MW, so that a dispute makes the adjustment 100%.
      - {name: factor, data_type: "decimal(20, 6)", description: "The UCAP Adjustment, from 0 to 1."}
      - {name: last_adjusted_period, data_type: varchar, description: The last month that CAIPA covers.}
      - name: reduction_date
        data_type: date
        description: The day from which the obligation is cut, unless the test is disputed.

  - name: test_results
    description: The outcome of each capacity test held on a day with a positive CCO.
    data_tests: [grain: {arguments: {columns: [resource_id, test_date]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.4; Ch. 7 s. 19.4.18
    columns:
      - *resource_id
      - *test_date
      - *billing_period
      - *obligation_period
      - *notice_date
      - *is_hdr
      - *is_disputed
      - *verdict
      - *delivered_mw
      - *cco_mw
      - {name: cicap_mw, data_type: "decimal(20, 3)", description: CICAP.}
      - {name: threshold, data_type: "decimal(20, 10)", description: The part of CICAP needed to pass.}
      - {name: has_shortfall, data_type: boolean, description: Whether it is an HDR that delivered under 90% of CCO.}
      - {name: ucap_adjustment, data_type: "decimal(20, 6)", description: "The UCAP Adjustment, from 0 to 1."}
      - *source_file
      - *source_line
      - name: is_failed
        data_type: boolean
        description: The IESO's verdict, or else whether it delivered less than threshold × CICAP.

  - name: tests_without_data
    description: The capacity tests whose data the IESO was not given.
    data_tests: [grain: {arguments: {columns: [resource_id, test_date]}}]
    config:
      meta:
        section: Ch. 7 ss. 19.4.16, 19.9B.8
        assumptions:
          - kind: reading
            text: A generator import's missing test data brings the administration charge in the month of the test.
    columns:
      - {name: resource_id, data_type: varchar, description: The capacity resource.}
      - {name: test_date, data_type: date, description: The day of the test.}
      - {name: billing_period, data_type: varchar, description: Its month.}
      - {name: resource_type, data_type: varchar, description: The kind of resource.}
      - {name: is_virtual_hdr, data_type: boolean, description: Whether it is a virtual HDR.}
      - {name: source_file, data_type: varchar, description: The input file.}
      - {name: source_line, data_type: integer, description: The line in it.}
