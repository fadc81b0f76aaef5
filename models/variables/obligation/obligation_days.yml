models:
  - name: obligation_days
    description: >-
      Each settled business day of a resource's obligation period, with the figures that hold all day.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.1
        steps:
          paid_day:
            name: Payment for {trading_date}
            value: payment
            unit: $
            formula:
              cacp is null: nothing, as no capacity is held yet
              else: "{cco_mw} MW × {cacp}"
            section: ""
            inputs:
              - {step: cco, by: [resource_id, trading_date]}
              - {step: cacp, by: [resource_id, trading_date]}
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
      - {name: payment, data_type: "decimal(20, 5)", description: "The day's Σ CCO × CACP_h, unrounded."}
