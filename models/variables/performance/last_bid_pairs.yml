models:
  - name: last_bid_pairs
    description: The last pair of each real-time bid in an activation hour.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending, delivery_point]}}]
    config:
      contract: {enforced: false}
      meta:
        section: Ch. 9 s. 3.1.10
