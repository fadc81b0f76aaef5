models:
  - name: caboc_2026
    description: The same by the formula that was reported for 2026-summer.
    data_tests: [grain: {arguments: {columns: [buyout_id, trading_date]}}]
    config:
      meta:
        scope: {rows: "buyout_id in (select buyout_id from ${variables.cboc})"}
        section: Ch. 9 s. 4.7J.3, as reported
    columns:
      - {name: buyout_id, data_type: varchar, description: '{{ doc("buyout_id") }}'}
      - {name: trading_date, data_type: date, description: A business day that it covers.}
      - {name: daily_term, data_type: varchar, description: '{{ doc("daily_term") }}'}
      - {name: price_per_mw, data_type: "decimal(20, 12)", description: '{{ doc("daily_term_value") }}'}
