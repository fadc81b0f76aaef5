models:
  - name: cacp
    description: >-
      CACP, the capacity auction clearing price, as the MW-weighted mean of the prices at which a resource's
      capacity cleared.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10; Ch. 7 s. 18.9.1A
        assumptions:
          - kind: reading
            text: >-
              A resource that holds capacity at several prices is settled at their MW-weighted mean, rounded
              to the cent.
            override: Give `price` in `obligations` and `transfers`.
        steps:
          cacp:
            name: CACP
            value: price
            unit: $/MW-day
            formula: "{daily_value} $/day ÷ {priced_mw} MW"
            assumed_when: daily_value <> price * priced_mw
            inputs:
              - step: movement_price
                by: [resource_id, obligation_period]
                where: input.effective_date <= step.trading_date and input.kind <> 'buyout'
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - name: priced_mw
        data_type: decimal(20, 3)
        description: Cleared UCAP and transfers in, less transfers out unless they leave nothing.
      - {name: daily_value, data_type: "decimal(20, 5)", description: Σ MW × price over the same movements.}
      - {name: price, data_type: "decimal(20, 2)", description: "CACP, in $/MW-day."}
