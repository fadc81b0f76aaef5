exposures:
  - name: bi_star
    label: The star for BI tools
    type: dashboard
    description: What a dashboard reads. docs/bi.md says how to connect one.
    owner: {name: capsettle}
    depends_on:
      - ref('fact_lines')
      - ref('dim_dates')
      - ref('dim_resources')
      - ref('dim_participants')
      - ref('dim_charges')
      - ref('dim_rule_sets')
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
      - ref('received_statements')
      - ref('dispute_positions')
      - ref('invoice_check')
      - ref('journal_entries')
      - ref('swings')
      - ref('contributor_payouts')
      - ref('contributor_shares')
      - ref('customer_balances')
      - ref('customer_site_lines')
      - ref('customer_events')
      - ref('customer_adjustments')
      - ref('deadlines')
      - ref('prudential_reassessments')
      - ref('findings')

  - name: event_page
    label: The page of an event
    type: analysis
    description: What `capsettle event` prints.
    owner: {name: capsettle}
    depends_on:
      - ref('event_hours')
      - ref('event_targets')
      - ref('meter_estimates')
      - ref('meter_exceptions')
      - ref('site_performance')
      - ref('site_records')

  - name: report_page
    label: The report page
    type: dashboard
    description: What `capsettle report` draws.
    owner: {name: capsettle}
    depends_on:
      - ref('activation_hours')
      - ref('auction_awards')
      - ref('auction_prices')
      - ref('auction_results')
      - ref('billing_periods')
      - ref('curtailment')
      - ref('deadlines')
      - ref('demand_curve')
      - ref('dim_charges')
      - ref('dim_resources')
      - ref('dispatch_compliance')
      - ref('findings')
      - ref('hourly_availability')
      - ref('monthly_summary')
      - ref('pending_adjustments')
      - ref('qualified_capacity')
      - ref('reconciliation')
      - ref('resource_availability')
      - ref('rule_sets')
      - ref('supply_curve')
      - ref('test_results')

  - name: auction_queries
    label: Queries and exports of the auction
    type: analysis
    description: The auction's marts, which `capsettle export` writes too.
    owner: {name: capsettle}
    depends_on:
      - ref('auction_awards')
      - ref('auction_deposits')
      - ref('auction_limit_results')
      - ref('auction_prices')
      - ref('auction_results')
      - ref('collateral_changes')
      - ref('demand_curve')
      - ref('mitigation')
      - ref('mitigation_report')
      - ref('offer_outcomes')
      - ref('pivotal_supplier_tests')
      - ref('post_auction_report')
      - ref('pre_auction_report')
      - ref('prudential_support')
      - ref('qualified_capacity')
      - ref('resource_control')
      - ref('resource_offer_caps')
      - ref('supply_curve')
      - ref('transfer_decisions')
