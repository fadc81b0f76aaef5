models:
  - name: caboc_2024
    description: What each day of every buy-out costs a MW by the formula of MR-00477, in force or not.
    data_tests: [grain: {arguments: {columns: [buyout_id, trading_date]}}]
    config:
      meta:
        scope: {rows: "buyout_id in (select buyout_id from ${variables.cboc})"}
        section: Ch. 9 s. 4.7J.3
    columns:
      - {name: buyout_id, data_type: varchar, description: '{{ doc("buyout_id") }}'}
      - {name: trading_date, data_type: date, description: A business day that it covers.}
      - {name: daily_term, data_type: varchar, description: '{{ doc("daily_term") }}'}
      - {name: price_per_mw, data_type: "decimal(20, 12)", description: '{{ doc("daily_term_value") }}'}
