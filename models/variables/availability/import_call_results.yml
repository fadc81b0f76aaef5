models:
  - name: import_call_results
    description: Whether each capacity import call was met.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.7
        assumptions:
          - kind: assumed
            text: A call fails if the schedule or the injection is below it by any amount.
            override: Set `is_excused` in `import_calls`.
        steps:
          import_call:
            name: Call of {trading_date} hour {hour_ending}
            value:
              is_failed: failed
              else: {is_excused: excused, else: met}
            formula: called for {called_mw} MW, with {scheduled_mw} scheduled and {injected_mw} injected
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: called_mw, data_type: "decimal(12, 3)", description: What the IESO called for.}
      - {name: scheduled_mw, data_type: "decimal(12, 3)", description: What was scheduled.}
      - {name: injected_mw, data_type: "decimal(12, 3)", description: What the backing generator injected.}
      - {name: is_excused, data_type: boolean, description: '{{ doc("is_excused") }}'}
      - {name: is_failed, data_type: boolean, description: "Whether either fell short, unexcused."}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
