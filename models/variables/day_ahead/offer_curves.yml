models:
  - name: offer_curves
    description: Each pair of each import's offers, with the cost of the pairs below it.
    data_tests: [grain: {arguments: {columns: [participant_id, intertie, trading_date, hour_ending, stage, quantity_mw]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8A.2 (2006)
        steps:
          import_pair:
            name:
              stage = 'day_ahead': Price in PDR_BE from {from_mw} to {quantity_mw} MW
              else: Price in BE from {from_mw} to {quantity_mw} MW
            value: price
            unit: $/MWh
            section: ""
    columns:
      - {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}
      - {name: intertie, data_type: varchar, description: '{{ doc("intertie") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: stage, data_type: varchar, description: "real_time for BE, or day_ahead for PDR_BE."}
      - {name: from_mw, data_type: "decimal(12, 3)", description: "The quantity of the pair below, or 0."}
      - {name: quantity_mw, data_type: "decimal(12, 3)", description: '{{ doc("offered_mw") }}'}
      - {name: price, data_type: "decimal(12, 2)", description: '{{ doc("energy_price") }}'}
      - {name: price_below, data_type: "decimal(12, 2)", description: The price of the pair below.}
      - {name: cost_below, data_type: "decimal(18, 5)", description: "The cost of `from_mw`, in $/h."}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
