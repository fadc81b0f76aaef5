models:
  - name: tbq
    description: TBQ, the total quantity of the real-time bid, at any price.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
        steps:
          tbq:
            name: TBQ
            value: mw
            unit: MW
            formula: the largest quantity of each real-time bid
            inputs:
              - {step: bid_quantity, by: [resource_id, trading_date, hour_ending], where: input.stage = 'real_time'}
          bid_quantity:
            table: variables.offer_pairs
            name: Bid of {delivery_point} at {price} $/MWh
            value: quantity_mw
            unit: MW
            section: ""
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: mw, data_type: "decimal(20, 3)", description: TBQ. 0 with no bid.}
