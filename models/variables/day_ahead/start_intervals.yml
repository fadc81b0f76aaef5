models:
  - name: start_intervals
    description: The revenue of a start in each interval from synchronization to the end of its minimum run-time.
    data_tests: [grain: {arguments: {columns: [start_id, trading_date, hour_ending, interval_number]}}]
    config:
      meta:
        scope: {rows: "start_id in (select start_id from ${raw.generator_starts})"}
        section: Ch. 9 ss. 4.7B.1.1, 4.7D.1.1 (2006)
        steps:
          start_interval:
            name: Revenue in {trading_date} hour {hour_ending} interval {interval_number}
            value: revenue_rate
            unit: $/h
            formula:
              is_missing: no row in generator_intervals
              else:
                price is null: 12 × ({reserve_credit} reserve + {cmsc} CMSC), with nothing injected
                else: >-
                  {price} × min(12 × ({aqei_mwh} + {allocated_mwh}), {mlp_mw}) MW
                  + 12 × ({reserve_credit} reserve + {cmsc} CMSC)
            section: ""
            inputs:
              - {step: emp, by: [trading_date, hour_ending, interval_number], where: input.location = 'ONTARIO'}
    columns:
      - {name: start_id, data_type: varchar, description: The start.}
      - {name: delivery_point, data_type: varchar, description: The generator's delivery point.}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: interval_number, data_type: integer, description: '{{ doc("interval_number") }}'}
      - {name: mlp_mw, data_type: "decimal(12, 3)", description: The minimum loading point.}
      - {name: aqei_mwh, data_type: "decimal(15, 3)", description: AQEI.}
      - {name: allocated_mwh, data_type: "decimal(15, 3)", description: Physical allocation data.}
      - {name: reserve_credit, data_type: "decimal(18, 2)", description: Operating reserve amounts.}
      - {name: cmsc, data_type: "decimal(18, 2)", description: The credit for being constrained on.}
      - {name: price, data_type: "decimal(12, 2)", description: EMP in Ontario.}
      - {name: is_missing, data_type: boolean, description: "Whether the interval has no row, and so counts as 0."}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
      - name: counted_mw
        data_type: decimal(20, 3)
        description: 12 × the energy, up to the minimum loading point.
      - {name: revenue_rate, data_type: "decimal(28, 5)", description: "12 × the interval's revenue, in $/h."}
