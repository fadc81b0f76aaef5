exposures:
  - name: bi_star
    label: The star for BI tools
    type: dashboard
    description: What a dashboard reads. docs/queries.md says how to connect one.
    owner: {name: capsettle}
    depends_on:
      - ref('fact_lines')
      - ref('dim_dates')
      - ref('dim_resources')
      - ref('dim_participants')
      - ref('dim_charges')
      - ref('monthly_summary')
      - ref('season_summary')
      - ref('resource_availability')
      - ref('true_up_positions')

  - name: analysts_queries
    label: Queries and exports
    type: analysis
    description: What `capsettle query` is usually asked, and `capsettle export` writes beside the star.
    owner: {name: capsettle}
    depends_on:
      - ref('settlement_lines')
      - ref('billing_periods')
      - ref('statement_lines')
      - ref('pending_adjustments')
      - ref('reconciliation')
      - ref('swings')
      - ref('findings')
