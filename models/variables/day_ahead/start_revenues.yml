models:
  - name: start_revenues
    description: The costs and the revenue of each start.
    data_tests: [grain: {arguments: {columns: [start_id]}}]
    config:
      meta:
        section: Ch. 9 ss. 4.7B.1, 4.7D.1 (2006)
        assumptions:
          - kind: reading
            text: >-
              An interval that a start overlaps only in part counts in full, and the whole start belongs to the day
              that it synchronized.
        steps:
          start:
            table: raw.generator_starts
            name: Start {start_id}, from {synchronized_at} to {run_ends_at}
          start_revenue:
            name: Revenue
            value: revenue
            unit: $
            formula: "{revenue_rate} ÷ 12, over {intervals} intervals"
            origin: ""
            inputs:
              - {step: start_interval, by: [start_id]}
    columns:
      - {name: start_id, data_type: varchar, description: The start.}
      - {name: billing_period, data_type: varchar, description: "The month, such as 2007-06."}
      - {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}
      - {name: delivery_point, data_type: varchar, description: The generator's delivery point.}
      - {name: trading_date, data_type: date, description: The day that it synchronized.}
      - {name: guarantee, data_type: varchar, description: day_ahead or real_time.}
      - {name: synchronized_at, data_type: timestamp, description: When it synchronized.}
      - {name: run_ends_at, data_type: timestamp, description: The end of its minimum run-time.}
      - {name: fuel_cost, data_type: "decimal(18, 2)", description: '{{ doc("fuel_cost") }}'}
      - {name: om_cost, data_type: "decimal(18, 2)", description: Operating and maintenance costs.}
      - {name: day_ahead_start_id, data_type: varchar, description: '{{ doc("day_ahead_start_id") }}'}
      - {name: intervals, data_type: integer, description: The intervals that it overlaps.}
      - {name: missing_intervals, data_type: integer, description: Those with no row.}
      - {name: revenue_rate, data_type: "decimal(28, 5)", description: "12 × the revenue, exactly."}
      - {name: revenue, data_type: "decimal(20, 5)", description: '{{ doc("revenue") }}'}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
