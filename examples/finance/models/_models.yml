models:
  - name: cost_centre_months
    description: What each cost centre was paid and charged for capacity in each month.
    data_tests:
      - capsettle.grain: {arguments: {columns: [billing_period, cost_centre]}}
    columns:
      - name: cost_centre
        # A new resource stops the run until it has a row in the seed.
        data_tests: [not_null]

  - name: first_estimates
    description: Each month's net as it stood when it was first settled, whatever later runs change.
