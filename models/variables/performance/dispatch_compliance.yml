models:
  - name: dispatch_compliance
    description: Whether a C&I HDR followed its dispatch in each interval.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending, interval_number]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.2.1
        assumptions:
          - kind: reading
            text: >-
              One failed interval fails the hour. Where the hour's measurement is missing, an interval fails
              if any curtailment was scheduled in it.
            override: Set `is_excused` in `activations`.
        steps:
          interval_compliance:
            name: Interval {interval_number}
            value: {is_failed: failed, else: met}
            formula:
              basis = 'missing': the measurement is missing, with a TBQ of {tbq_mw} MW and a DQSW of {dqsw_mw} MW
              basis = 'void': >-
                another hour's missing measurement voids the test, with a TBQ of {tbq_mw} MW and a DQSW of {dqsw_mw} MW
              basis = 'measured':
                is_failed: "{baseline_mw} − {consumption_mw} < {dispatch_compliance_ratio} × ({tbq_mw} − {dqsw_mw})"
                else: "{baseline_mw} − {consumption_mw} ≥ {dispatch_compliance_ratio} × ({tbq_mw} − {dqsw_mw})"
            inputs:
              - {step: curtailment, by: [resource_id, trading_date, hour_ending]}
              - {step: tbq, by: [resource_id, trading_date, hour_ending]}
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - name: interval_number
        data_type: integer
        description: The five-minute interval, 1 to 12. Null is the whole hour.
      - {name: is_missing, data_type: boolean, description: '{{ doc("is_missing") }}'}
      - {name: baseline_mw, data_type: "decimal(20, 3)", description: The hour's baseline.}
      - name: consumption_mw
        data_type: decimal(20, 6)
        description: The interval's energy × 12. An hourly reading is spread evenly.
      - name: dispatch_compliance_ratio
        data_type: decimal(20, 10)
        description: The part of TBQ − DQSW that must be delivered.
      - {name: tbq_mw, data_type: "decimal(20, 3)", description: TBQ.}
      - {name: dqsw_mw, data_type: "decimal(20, 3)", description: DQSW.}
      - {name: is_failed, data_type: boolean, description: Whether baseline − consumption fell below that part.}
      - {name: is_void, data_type: boolean, description: '{{ doc("is_void") }}'}
      - name: basis
        data_type: varchar
        description: measured, missing or void. The last two fail if any curtailment was scheduled.
