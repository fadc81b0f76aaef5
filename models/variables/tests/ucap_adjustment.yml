models:
  - name: ucap_adjustment
    description: The UCAP Adjustment of each HDR that delivered less than `shortfall_threshold` of its CCO in its test.
    data_tests: [grain: {arguments: {columns: [resource_id, obligation_period]}}]
    config:
      meta:
        section: Ch. 7 ss. 19.4.18, 19.4.19; Ch. 9 s. 4.7J.2.9
        assumptions:
          - kind: assumed
            text: The UCAP Adjustment is 1 − delivered ÷ CCO on the day of the test, to six places.
          - kind: reading
            text: >-
              A dispute raises the adjustment to 100% only if under {minimum_obligation_mw} MW was delivered, since only
              then is an obligation forfeited.
          - kind: assumed
            text: >-
              An undisputed shortfall cuts the obligation one business day after the time to disagree with the
              preliminary statement of the notice's month.
            override: Give `reduction_date` in `capacity_tests`.
        steps:
          ucap_adjustment:
            name: UCAP Adjustment
            value: factor
            formula:
              is_forfeited: the test is disputed, and only {delivered_mw} MW was delivered
              else: 1 − {delivered_mw} ÷ {cco_mw}
            parameters: {shortfall_threshold: "true", minimum_obligation_mw: step.is_disputed}
            inputs:
              - {step: delivered, by: [resource_id, test_date]}
          reduction_date:
            name: Day of the cut
            value: reduction_date
            formula:
              is_reduction_date_given: as given
              else: the business day after the time to disagree with the preliminary statement of the notice's month
            section: ""
            assumption: ""
            parameters:
              preliminary_statement_days: not step.is_reduction_date_given
              disagreement_days: not step.is_reduction_date_given
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: test_date, data_type: date, description: '{{ doc("test_date") }}'}
      - {name: cco_mw, data_type: "decimal(20, 3)", description: '{{ doc("cco_mw") }}'}
      - {name: delivered_mw, data_type: "decimal(20, 3)", description: What the test delivered.}
      - {name: is_disputed, data_type: boolean, description: '{{ doc("is_disputed") }}'}
      - name: is_forfeitable
        data_type: boolean
        description: Whether it delivered under `minimum_obligation_mw`, so that a dispute makes the adjustment 100%.
      - {name: factor, data_type: "decimal(20, 6)", description: "The UCAP Adjustment, from 0 to 1."}
      - {name: last_adjusted_period, data_type: varchar, description: The last month that CAIPA covers.}
      - name: reduction_date
        data_type: date
        description: The day from which the obligation is cut, unless the test is disputed.
      - {name: is_forfeited, data_type: boolean, description: Whether it is both forfeitable and disputed.}
      - {name: is_reduction_date_given, data_type: boolean, description: Whether `capacity_tests` gives that day.}
