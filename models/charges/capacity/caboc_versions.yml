models:
  - name: caboc_versions
    description: Every buy-out's charge under each version of the formula, in force or not.
    data_tests: [grain: {arguments: {columns: [buyout_id, obligation_period, buyout_rule]}}]
    config:
      meta:
        scope: {rows: "buyout_id in (select buyout_id from ${variables.cboc})"}
        section: Ch. 9 s. 4.7J.3
    columns:
      - {name: buyout_id, data_type: varchar, description: '{{ doc("buyout_id") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: buyout_rule, data_type: varchar, description: '{{ doc("buyout_rule") }}'}
      - {name: daily_term, data_type: varchar, description: '{{ doc("daily_term") }}'}
      - {name: price_per_mw, data_type: "decimal(20, 12)", description: That term summed over its days.}
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
