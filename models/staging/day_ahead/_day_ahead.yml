models:
  - name: stg_intertie_schedules
    description: >-
      Settled schedules, an interval a row, with blanks as 0 and false. `delivered_mw` is the part of PDR_DQSI that
      flowed.
    data_tests: [grain: {arguments: {columns: [participant_id, intertie, trading_date, hour_ending, interval_number]}}]

  - name: stg_intertie_offers
    description: The pairs of settled import offers.
    data_tests: [grain: {arguments: {columns: [participant_id, intertie, trading_date, hour_ending, stage, quantity_mw]}}]

  - name: stg_sharing_groups
    description: The members of sharing groups.
    data_tests: [grain: {arguments: {columns: [participant_id]}}]

  - name: stg_withdrawals
    description: Settled withdrawals.
    data_tests: [grain: {arguments: {columns: [participant_id, delivery_point, trading_date, hour_ending]}}]

  - name: stg_market_amounts
    description: The given terms of settled hours.
    data_tests: [grain: {arguments: {columns: [trading_date, hour_ending, component, participant_id]}}]

  - name: stg_non_hourly_amounts
    description: The given amounts of settled months, with the charge that shares each.
    data_tests: [grain: {arguments: {columns: [billing_period, section]}}]

  - name: stg_fuel_claims
    description: The claims determined by the last settled day.
    data_tests: [grain: {arguments: {columns: [claim_id]}}]

  - name: stg_generator_starts
    description: Every start, with whether it is settled and when its first interval begins.
    data_tests: [grain: {arguments: {columns: [start_id]}}]

  - name: stg_generator_intervals
    description: Every generator interval, since a start may run past the last settled day.
    data_tests: [grain: {arguments: {columns: [delivery_point, trading_date, hour_ending, interval_number]}}]

  - name: stg_interval_prices
    description: Five-minute prices, by interval.
