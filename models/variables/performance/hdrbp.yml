models:
  - name: hdrbp
    description: HDRBP, the price of the real-time bid.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
        assumptions:
          - kind: reading
            text: >-
              HDRBP is the price of the bid's last pair, and the lowest such over a resource's delivery
              points.
        steps:
          hdrbp:
            name: HDRBP
            value: price
            unit: $/MWh
            inputs:
              - {step: bid_price, by: [resource_id, trading_date, hour_ending], where: input.stage = 'real_time'}
          bid_price:
            table: variables.offer_pairs
            name: Bid price of {delivery_point} up to {quantity_mw} MW
            value: price
            unit: $/MWh
            section: ""
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: price, data_type: "decimal(20, 2)", description: "HDRBP, in $/MWh. Null with no bid."}
