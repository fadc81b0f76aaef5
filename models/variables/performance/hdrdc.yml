models:
  - name: hdrdc
    description: >-
      HDRDC, the capacity delivered in an activation hour: min(curtailed, min(TBQ, CARC, CCO) − mean DQSW).
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
        assumptions:
          - kind: reading
            text: HDRDC subtracts the hour's mean DQSW, and is never below 0.
        steps:
          hdrdc:
            name: HDRDC
            value: mwh
            unit: MWh
            formula:
              carc_mw is null: max(0, min({curtailed_mwh}, min({tbq_mw}, {cco_mw}) − {dqsw_total_mw} ÷ 12))
              else: max(0, min({curtailed_mwh}, min({tbq_mw}, {carc_mw}, {cco_mw}) − {dqsw_total_mw} ÷ 12))
            inputs:
              - {step: curtailment, by: &hour [resource_id, trading_date, hour_ending]}
              - {step: tbq, by: *hour}
              - {step: carc, by: [resource_id, billing_period]}
              - {step: cco, by: [resource_id, trading_date]}
              - {step: schedule, by: *hour}
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: curtailed_mwh, data_type: "decimal(20, 6)", description: Baseline less consumption.}
      - {name: tbq_mw, data_type: "decimal(20, 3)", description: TBQ.}
      - {name: carc_mw, data_type: "decimal(20, 3)", description: "CARC, where one is registered."}
      - {name: cco_mw, data_type: "decimal(20, 3)", description: '{{ doc("cco_mw") }}'}
      - {name: dqsw_total_mw, data_type: "decimal(20, 3)", description: DQSW summed over the twelve intervals.}
      - {name: mwh, data_type: "decimal(20, 3)", description: "HDRDC, to 0.001."}
      - {name: is_missing, data_type: boolean, description: '{{ doc("is_missing") }}'}
