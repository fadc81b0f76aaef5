models:
  - name: stand_in_offers
    description: >-
      A generator's published capability as its day-ahead and real-time offer, in a month in which it has no
      offers.
    data_tests: [grain: {arguments: {columns: [delivery_point, trading_date, hour_ending, stage]}}]
    config:
      contract: {enforced: false}
      meta:
        assumptions:
          - kind: assumed
            text: >-
              Where a generator has no offers in a month, its published capability stands in for them, and the
              amounts are estimates.
            override: Add its offers to `energy_offers`.
