models:
  - name: operating_profits
    description: OP of each guarantee, in each interval with MQSI or PDR_DQSI.
    data_tests: [grain: {arguments: {columns: [participant_id, intertie, trading_date, hour_ending, interval_number]}}]
    config:
      meta:
        section: Ch. 9 ss. 3.8A.2, 3.8A.2A (2006)
        steps:
          rt_profit:
            name: OP in interval {interval_number}
            value: rt_profit
            unit: $/h
            formula: "{price} × {mqsi_mw} MW of MQSI − {rt_cost} along BE"
            section: ""
            inputs: &price
              - {step: emp, by: [location = intertie, trading_date, hour_ending, interval_number]}
          da_profit:
            name: OP in interval {interval_number}
            value: da_profit
            unit: $/h
            formula:
              delivered_mw = 0: none of the PDR_DQSI of {pdr_dqsi_mw} MW flowed
              else: "{price} × min({pdr_dqsi_mw} PDR_DQSI, {dqsi_mw} DQSI) MW − {da_cost} along PDR_BE"
            section: ""
            inputs: *price
    columns:
      - {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}
      - {name: intertie, data_type: varchar, description: '{{ doc("intertie") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: interval_number, data_type: integer, description: '{{ doc("interval_number") }}'}
      - {name: price, data_type: "decimal(12, 2)", description: EMP at the intertie.}
      - {name: mqsi_mw, data_type: "decimal(12, 3)", description: MQSI.}
      - {name: rt_cost, data_type: "decimal(18, 5)", description: "The cost of MQSI along BE, in $/h."}
      - {name: rt_profit, data_type: "decimal(18, 5)", description: "OP(EMP, MQSI, BE), in $/h."}
      - {name: pdr_dqsi_mw, data_type: "decimal(12, 3)", description: PDR_DQSI.}
      - {name: dqsi_mw, data_type: "decimal(12, 3)", description: DQSI.}
      - {name: delivered_mw, data_type: "decimal(12, 3)", description: The lesser of the two.}
      - {name: da_cost, data_type: "decimal(18, 5)", description: "Its cost along PDR_BE, in $/h."}
      - {name: da_profit, data_type: "decimal(18, 5)", description: "Its OP, in $/h."}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
