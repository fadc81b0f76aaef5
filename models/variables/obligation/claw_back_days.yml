models:
  - name: claw_back_days
    description: The business days on which a contingent obligation that is bought out was paid above its zone's price.
    data_tests: [grain: {arguments: {columns: [buyout_id, trading_date]}}]
    config:
      meta:
        section: 2021 auction design s. 9.5, Table 2
        assumptions:
          - kind: reading
            text: >-
              The days already paid are those before the buy-out takes effect, each at the contingent MW that it
              was paid for.
        steps:
          claw_back_day:
            name: "{trading_date}"
            value: excess
            unit: $
            formula: "{mw} MW × ({award_price} − {zonal_price})"
            inputs:
              - {step: cco, by: [resource_id, trading_date]}
    columns:
      - {name: buyout_id, data_type: varchar, description: '{{ doc("buyout_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: mw, data_type: "decimal(20, 3)", description: "CCO, up to the contingent award."}
      - {name: award_price, data_type: "decimal(20, 2)", description: "The award's price, in $/MW-day."}
      - {name: zonal_price, data_type: "decimal(20, 2)", description: "The zone's price, in $/MW-day."}
      - {name: excess, data_type: "decimal(20, 5)", description: MW × the difference.}
