models:
  - name: stg_horizon
    description: >-
      The last billing period that the run settles: `--through`, or else the latest month with offers, a lone date apart.
    data_tests: [grain: {arguments: {columns: [through]}}]

  - name: stg_extract_days
    description: The days on which each file has an event, with the first line of each. A month counts as its first day.
    data_tests: [grain: {arguments: {columns: [extract_name, column_name, given_date, source_file]}}]

  - name: stg_lone_dates
    description: >-
      The days that seem mistyped. Gaps of over 184 days cut the extracts into stretches, and these days come after
      the last stretch that has an obligation or more than three days, or failing that the most rows. Of two such
      stretches, one that has begun outranks one that is still to come.
    data_tests: [grain: {arguments: {columns: [extract_name, column_name, given_date, source_file]}}]

  - name: stg_clock
    description: The month in which the run was made.
    data_tests: [grain: {arguments: {columns: [current_period]}}]

  - name: stg_accepted_findings
    description: Accepted warnings, with their codes in lower case.
    data_tests: [grain: {arguments: {columns: [source_file, source_line]}}]

  - name: stg_resources
    description: Resources, with whether each bids and whether it is an HDR.
    data_tests: [grain: {arguments: {columns: [resource_id]}}]

  - name: stg_delivery_points
    description: "Each resource's delivery points: its members, or else itself."
    data_tests: [grain: {arguments: {columns: [delivery_point]}}]

  - name: stg_standing_offers
    description: >-
      Standing offers, spread over each settled day, hour and stage. Of those that overlap, the one that holds
      starts later, or else ends sooner, or else has the narrower hours or names its stage.
    data_tests: [grain: {arguments: {columns: [delivery_point, trading_date, hour_ending, stage, quantity_mw]}}]

  - name: stg_energy_offers
    description: Settled bids and offers, standing ones too. Real time is 0 hours ahead, and day-ahead has no such number.
    data_tests: [grain: {arguments: {columns: [delivery_point, trading_date, hour_ending, stage, hours_ahead, quantity_mw, source_file, source_line]}}]

  - name: stg_rule_overrides
    description: Overrides, with names and values in one spelling.
    data_tests: [grain: {arguments: {columns: [parameter, obligation_period, source_file, source_line]}}]

  - name: stg_contributors
    description: Enrolments, with an open end as 9999-12-31.
    data_tests: [grain: {arguments: {columns: [meter_id, first_date]}}]

  - name: stg_loads
    description: The settled months' loads, with blanks filled.
    data_tests: [grain: {arguments: {columns: [participant_id, delivery_point, billing_period, load_class]}}]

  - name: stg_meter_readings
    description: The readings that count, with corrections in place of those that they beat.
    data_tests: [grain: {arguments: {columns: [meter_id, trading_date, hour_ending, interval_number]}}]

  - name: stg_meter_corrections
    description: Corrections, in the shape of readings. One that removes a reading has no `kwh`.
    data_tests: [grain: {arguments: {columns: [meter_id, trading_date, hour_ending, interval_number]}}]

  - name: stg_dispatch_schedules
    description: The settled months' schedules.
    data_tests: [grain: {arguments: {columns: [delivery_point, trading_date, hour_ending, interval_number]}}]

  - name: stg_clearing_prices
    description: Clearing prices.
    data_tests: [grain: {arguments: {columns: [obligation_period, zone]}}]

  - name: stg_obligations
    description: Cleared obligations.
    data_tests: [grain: {arguments: {columns: [obligation_period, resource_id]}}]

  - name: stg_transfers
    description: Transfers.
    data_tests: [grain: {arguments: {columns: [transfer_id]}}]

  - name: stg_registered_capability
    description: Registered capability.
    data_tests: [grain: {arguments: {columns: [resource_id, billing_period]}}]

  - name: stg_contributor_outages
    description: Contributor outages.
    data_tests: [grain: {arguments: {columns: [meter_id, started_at]}}]

  - name: stg_testing_windows
    description: Testing windows.
    data_tests: [grain: {arguments: {columns: [first_date]}}]

  - name: stg_day_ahead_zonal_prices
    description: Day-ahead Ontario zonal prices.

  - name: stg_real_time_zonal_prices
    description: Real-time Ontario zonal prices, by interval.

  - name: stg_lfda_rates
    description: The load forecast deviation adjustment of each hour, final if there is one.

  - name: stg_hourly_prices
    description: Hourly energy prices.
    data_tests: [grain: {arguments: {columns: [trading_date, hour_ending, location]}}]

  - name: stg_market_totals
    description: The whole market's figures.
    data_tests: [grain: {arguments: {columns: [billing_period]}}]

  - name: stg_holidays
    description: The user's holidays.
    data_tests: [grain: {arguments: {columns: [holiday_date]}}]

  - name: stg_buyouts
    description: Buy-outs accepted by the end of the last settled month.
    data_tests: [grain: {arguments: {columns: [buyout_id]}}]

  - name: stg_overcommitments
    description: Over-commitments determined by the end of the last settled month.
    data_tests: [grain: {arguments: {columns: [obligation_period, resource_id]}}]

  - name: stg_standby_notices
    description: The settled months' standby notices.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date]}}]

  - name: stg_import_calls
    description: The settled months' import calls.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]

  - name: stg_activations
    description: The settled months' activations.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date]}}]

  - name: stg_capacity_tests
    description: Tests whose notice came by the end of the last settled month.
    data_tests: [grain: {arguments: {columns: [resource_id, test_date]}}]

  - name: stg_generator_capability
    description: The settled months' published capability.
    data_tests: [grain: {arguments: {columns: [delivery_point, trading_date, hour_ending]}}]

  - name: stg_data_failures
    description: The settled months' data failures.
    data_tests: [grain: {arguments: {columns: [resource_id, billing_period]}}]

  - name: stg_resource_members
    description: The delivery points of consolidated resources.
    data_tests: [grain: {arguments: {columns: [delivery_point]}}]

  - name: stg_contributor_terms
    description: Each meter's customer and terms.
    data_tests: [grain: {arguments: {columns: [meter_id, first_date]}}]

  - name: stg_performance_tiers
    description: Each schedule's tiers.
    data_tests: [grain: {arguments: {columns: [tier_schedule, from_ratio]}}]

  - name: stg_customers
    description: Each customer's name, and whether it charges HST.
    data_tests: [grain: {arguments: {columns: [customer_id]}}]

  - name: stg_load_findings
    description: What the loader noticed that does not stop the run.

  - name: stg_prudential_reductions
    description: Reductions of prudential support.
    data_tests: [grain: {arguments: {columns: [obligation_period, participant_id]}}]
