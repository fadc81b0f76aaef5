models:
  - name: daily_availability
    description: A day's shortfall and surplus, on standby or not.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date]}}]
    config:
      meta:
        section: Ch. 9 ss. 4.7J.2.1, 4.7J.6
        steps:
          surplus_day:
            name: Earned on {trading_date}
            value: surplus_amount
            unit: $
            formula: "{surplus_mwh} MWh of RAC beyond CCO × {cacp} ÷ {window_hours} h × {cnpf}"
            section: ""
            inputs:
              - {step: rac, by: [resource_id, trading_date], where: input.mw > input.cco_mw}
              - {step: cacp, by: [resource_id, trading_date]}
              - {step: window, by: [trading_date]}
              - {step: cnpf, by: [billing_period]}
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}
      - {name: cco_mw, data_type: "decimal(20, 3)", description: '{{ doc("cco_mw") }}'}
      - {name: cacp, data_type: "decimal(20, 2)", description: '{{ doc("cacp") }}'}
      - {name: window_hours, data_type: integer, description: '{{ doc("window_hours") }}'}
      - {name: cnpf, data_type: "decimal(20, 10)", description: '{{ doc("cnpf") }}'}
      - {name: shortfall_mwh, data_type: "decimal(20, 3)", description: '{{ doc("shortfall_mwh") }}'}
      - {name: surplus_mwh, data_type: "decimal(20, 13)", description: "Σ max(0, RAC − CCO) over the window."}
      - name: surplus_amount
        data_type: decimal(20, 2)
        description: What the surplus earns, to the cent. CAACT sums the exact figures.
