models:
  - name: da_isd
    description: DA_ISD, the day-ahead import that was not scheduled in real time, where it is not 0.
    data_tests: [grain: {arguments: {columns: [participant_id, intertie, trading_date, hour_ending, interval_number]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8B.2 (2006)
        steps:
          failed_import_interval:
            name: Charge in interval {interval_number}
            value: charge_rate
            unit: $/h
            formula: min(max(0, {price} × {mw} MW − {cost} along PDR_BE), max(0, {price}) × {mw} MW)
            section: ""
            origin: ""
            inputs:
              - {step: da_isd, by: [participant_id, intertie, trading_date, hour_ending, interval_number]}
              - {step: emp, by: [trading_date, hour_ending, interval_number], where: input.location = 'ONTARIO'}
          da_isd:
            name: DA_ISD
            value: mw
            unit: MW
            formula: "{pdr_dqsi_mw} PDR_DQSI − {dqsi_mw} DQSI"
            section: ""
    columns:
      - {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}
      - {name: intertie, data_type: varchar, description: '{{ doc("intertie") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: interval_number, data_type: integer, description: '{{ doc("interval_number") }}'}
      - {name: pdr_dqsi_mw, data_type: "decimal(12, 3)", description: PDR_DQSI.}
      - {name: dqsi_mw, data_type: "decimal(12, 3)", description: DQSI.}
      - {name: mw, data_type: "decimal(12, 3)", description: DA_ISD.}
      - {name: price, data_type: "decimal(12, 2)", description: EMP in Ontario.}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
      - {name: cost, data_type: "decimal(18, 5)", description: "The cost of `mw` along the offer, in $/h."}
      - {name: profit, data_type: "decimal(18, 5)", description: "OP on `mw`, in $/h."}
      - name: charge_rate
        data_type: decimal(18, 5)
        description: That OP, kept between 0 and the value of `mw`, in $/h.
