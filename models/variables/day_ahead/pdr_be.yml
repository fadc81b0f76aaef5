models:
  - name: pdr_be
    description: PDR_BE, the pairs of an import's offer into the pre-dispatch of record.
    data_tests: [grain: {arguments: {columns: [participant_id, intertie, trading_date, hour_ending, quantity_mw]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.2B.5 (2006)
    columns:
      - {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}
      - {name: intertie, data_type: varchar, description: '{{ doc("intertie") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: quantity_mw, data_type: "decimal(12, 3)", description: '{{ doc("offered_mw") }}'}
      - {name: price, data_type: "decimal(12, 2)", description: '{{ doc("energy_price") }}'}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
