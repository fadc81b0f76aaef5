models:
  - name: qsi_adj
    description: QSI{adj}, what is left of each import in MI once its pool's exports are set against it.
    data_tests: [grain: {arguments: {columns: [participant_id, intertie, trading_date, hour_ending, interval_number]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8A.4 (2006)
        steps:
          earlier_quantity:
            name: Its quantity in interval {interval_number}
            value: own_mw
            unit: MW
            section: ""
          adjusted_profit:
            scope: {totals: {mqsw: MQSW of the whole group}, only_with: group_member}
            name: OP in interval {interval_number}
            value: profit
            unit: $/h
            formula: >-
              {price} × min({own_mw} scheduled, max(0, {running_mw} running total − {exported_mw} exported)) MW
              − {cost} along the offer
            section: ""
            inputs:
              - {step: emp, by: [location = intertie, trading_date, hour_ending, interval_number]}
              - {step: mqsw, by: [pool, trading_date, hour_ending, interval_number]}
    columns:
      - {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}
      - {name: intertie, data_type: varchar, description: '{{ doc("intertie") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: interval_number, data_type: integer, description: '{{ doc("interval_number") }}'}
      - {name: pool, data_type: varchar, description: '{{ doc("pool") }}'}
      - {name: own_mw, data_type: "decimal(12, 3)", description: The quantity of the guarantee paid.}
      - {name: running_mw, data_type: "decimal(18, 3)", description: That of this import and those before it in MI.}
      - {name: exported_mw, data_type: "decimal(18, 3)", description: The pool's MQSW at all interties.}
      - {name: mw, data_type: "decimal(12, 3)", description: "QSI{adj}."}
      - {name: price, data_type: "decimal(12, 2)", description: EMP at the intertie.}
      - {name: cost, data_type: "decimal(18, 5)", description: "The cost of `mw` along the offer, in $/h."}
      - {name: profit, data_type: "decimal(18, 5)", description: "OP on `mw`, in $/h."}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
