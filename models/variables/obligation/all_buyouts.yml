models:
  - name: all_buyouts
    description: The buy-outs given, and those of the other season that a contingent one brings with it.
    data_tests: [grain: {arguments: {columns: [buyout_id, obligation_period]}}]
    config:
      meta:
        section: 2021 auction design s. 9.5
        assumptions:
          - kind: reading
            text: >-
              A buy-out of either season of a contingent obligation ends both if it takes effect before winter
              starts.
