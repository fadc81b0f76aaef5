models:
  - name: stg_intertie_schedules
    description: >-
      Settled schedules, an interval a row, with blanks as 0 and false. `delivered_mw` is the part of PDR_DQSI that
      flowed.
    config:
      meta:
        grain: [participant_id, intertie, trading_date, hour_ending, interval_number]

  - name: stg_intertie_offers
    description: The pairs of settled import offers.
    config:
      meta:
        grain: [participant_id, intertie, trading_date, hour_ending, stage, quantity_mw]

  - name: stg_sharing_groups
    description: The members of sharing groups.
    config:
      meta:
        grain: [participant_id]

  - name: stg_withdrawals
    description: Settled withdrawals.
    config:
      meta:
        grain: [participant_id, delivery_point, trading_date, hour_ending]

  - name: stg_market_amounts
    description: The given terms of settled hours.
    config:
      meta:
        grain: [trading_date, hour_ending, component, participant_id]

  - name: stg_non_hourly_amounts
    description: The given amounts of settled months, with the charge that shares each.
    config:
      meta:
        grain: [billing_period, section]

  - name: stg_fuel_claims
    description: The claims determined by the last settled day.
    config:
      meta:
        grain: [claim_id]

  - name: stg_generator_starts
    description: Every start, with whether it is settled and when its first interval begins.
    config:
      meta:
        grain: [start_id]

  - name: stg_generator_intervals
    description: Every generator interval, since a start may run past the last settled day.
    config:
      meta:
        grain: [delivery_point, trading_date, hour_ending, interval_number]
