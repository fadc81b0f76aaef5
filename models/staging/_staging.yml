models:
  - name: stg_horizon
    description: >-
      The last billing period that the run settles: `--through`, or else the latest month with offers.
    config:
      meta:
        grain: [through]

  - name: stg_resources
    description: Resources, with whether each bids and whether it is an HDR.
    config:
      meta:
        grain: [resource_id]

  - name: stg_delivery_points
    description: "Each resource's delivery points: its members, or else itself."
    config:
      meta:
        grain: [delivery_point]

  - name: stg_standing_offers
    description: >-
      Standing offers, spread over each settled day, hour and stage. Of those that overlap, the one that holds
      starts later, or else ends sooner, or else has the narrower hours or names its stage.
    config:
      meta:
        grain: [delivery_point, trading_date, hour_ending, stage, quantity_mw]

  - name: stg_energy_offers
    description: Settled bids and offers, standing ones too. Real time is 0 hours ahead, and day-ahead has no such number.
    config:
      meta:
        grain: [delivery_point, trading_date, hour_ending, stage, hours_ahead, quantity_mw]

  - name: stg_rule_overrides
    description: Overrides, with names and values in one spelling.
    config:
      meta:
        grain: [parameter, obligation_period]

  - name: stg_contributors
    description: Enrolments, with an open end as 9999-12-31.
    config:
      meta:
        grain: [meter_id, first_date]

  - name: stg_loads
    description: The settled months' loads, with blanks filled.
    config:
      meta:
        grain: [participant_id, delivery_point, billing_period, load_class]

  - name: stg_meter_readings
    description: Meter readings.
    config:
      meta:
        grain: [meter_id, trading_date, hour_ending, interval_number]

  - name: stg_dispatch_schedules
    description: The settled months' schedules.
    config:
      meta:
        grain: [delivery_point, trading_date, hour_ending, interval_number]

  - name: stg_clearing_prices
    description: Clearing prices.
    config:
      meta:
        grain: [obligation_period, zone]

  - name: stg_obligations
    description: Cleared obligations.
    config:
      meta:
        grain: [obligation_period, resource_id]

  - name: stg_transfers
    description: Transfers.
    config:
      meta:
        grain: [transfer_id]

  - name: stg_registered_capability
    description: Registered capability.
    config:
      meta:
        grain: [resource_id, billing_period]

  - name: stg_contributor_outages
    description: Contributor outages.
    config:
      meta:
        grain: [meter_id, started_at]

  - name: stg_testing_windows
    description: Testing windows.
    config:
      meta:
        grain: [first_date]

  - name: stg_day_ahead_zonal_prices
    description: Day-ahead Ontario zonal prices.

  - name: stg_real_time_zonal_prices
    description: Real-time Ontario zonal prices, by interval.

  - name: stg_lfda_rates
    description: The load forecast deviation adjustment of each hour, final if there is one.

  - name: stg_hourly_prices
    description: Hourly energy prices.
    config:
      meta:
        grain: [trading_date, hour_ending, location]

  - name: stg_market_totals
    description: The whole market's figures.
    config:
      meta:
        grain: [billing_period]

  - name: stg_holidays
    description: The user's holidays.
    config:
      meta:
        grain: [holiday_date]

  - name: stg_buyouts
    description: Buy-outs accepted by the end of the last settled month.
    config:
      meta:
        grain: [buyout_id]

  - name: stg_overcommitments
    description: Over-commitments determined by the end of the last settled month.
    config:
      meta:
        grain: [obligation_period, resource_id]

  - name: stg_standby_notices
    description: The settled months' standby notices.
    config:
      meta:
        grain: [resource_id, trading_date]

  - name: stg_import_calls
    description: The settled months' import calls.
    config:
      meta:
        grain: [resource_id, trading_date, hour_ending]

  - name: stg_activations
    description: The settled months' activations.
    config:
      meta:
        grain: [resource_id, trading_date]

  - name: stg_capacity_tests
    description: Tests whose notice came by the end of the last settled month.
    config:
      meta:
        grain: [resource_id, test_date]

  - name: stg_generator_capability
    description: The settled months' published capability.
    config:
      meta:
        grain: [delivery_point, trading_date, hour_ending]

  - name: stg_data_failures
    description: The settled months' data failures.
    config:
      meta:
        grain: [resource_id, billing_period]
