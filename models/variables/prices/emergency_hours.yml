models:
  - name: emergency_hours
    description: The hours of emergency activations, and whether each is in the renewed market.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.5.2
