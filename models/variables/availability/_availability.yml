anchors:
  - &resource_id {name: resource_id, data_type: varchar, description: The capacity resource.}
  - &trading_date {name: trading_date, data_type: date, description: The day.}
  - &hour_ending {name: hour_ending, data_type: integer, description: "The hour, 1 to 24."}
  - &billing_period {name: billing_period, data_type: varchar, description: "The month, such as 2024-07."}
  - &obligation_period {name: obligation_period, data_type: varchar, description: "The season, such as 2024-summer."}
  - &source_file {name: source_file, data_type: varchar, description: The input file.}
  - &source_line {name: source_line, data_type: integer, description: The line in it.}
  - &cco_mw {name: cco_mw, data_type: "decimal(20, 3)", description: CCO.}
  - &delivery_point {name: delivery_point, data_type: varchar, description: The delivery point.}
  - &stage {name: stage, data_type: varchar, description: "day_ahead, pre_dispatch or real_time."}
  - &hours_ahead
    name: hours_ahead
    data_type: integer
    description: How far ahead the run was. 0 for real time, and null for day-ahead.
  - &available_mw {name: available_mw, data_type: "decimal(20, 3)", description: DREBQ or CAEO.}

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

  - name: offer_pairs
    description: The price-quantity pairs of known resources, each with the MW that it makes available.
    data_tests: [grain: {arguments: {columns: [delivery_point, trading_date, hour_ending, stage, hours_ahead, quantity_mw]}}]
    config:
      meta:
        section: Ch. 11 (demand response energy bid)
    columns:
      - *delivery_point
      - *trading_date
      - *hour_ending
      - *stage
      - *hours_ahead
      - {name: quantity_mw, data_type: "decimal(12, 3)", description: The cumulative quantity.}
      - *resource_id
      - *billing_period
      - *obligation_period
      - {name: price, data_type: "decimal(12, 2)", description: In $/MWh. Null for a stand-in.}
      - name: counted_mw
        data_type: decimal(12, 3)
        description: The lamination's width, or 0 for a bid priced outside the limits.
      - {name: is_stand_in, data_type: boolean, description: "Whether it is published capability, not a real offer."}
      - *source_file
      - *source_line

  - name: carried_offers
    description: What a unit of a consolidated resource still offers in a run in which only other units have rows.
    data_tests: [grain: {arguments: {columns: [delivery_point, trading_date, hour_ending, stage, hours_ahead]}}]
    config:
      meta:
        section: Ch. 9 ss. 4.7J.2.1A, 4.7J.2.1B
        assumptions:
          - kind: reading
            text: >-
              A unit's offer stands until that unit revises it, if the unit has both the day-ahead run and the later
              one that the rule requires.
            override: Give the unit a row in every run, of 0 MW where it withdrew.
    columns:
      - *delivery_point
      - *trading_date
      - *hour_ending
      - *stage
      - *hours_ahead
      - *resource_id
      - {name: offered_stage, data_type: varchar, description: The stage of the unit's latest earlier run.}
      - {name: offered_hours_ahead, data_type: integer, description: How far ahead that run was.}
      - {name: mw, data_type: "decimal(20, 3)", description: The unit's quantity in that run.}

  - name: offer_runs
    description: What a resource made available in each market run, over all its delivery points.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending, stage, hours_ahead]}}]
    config:
      meta:
        section: Ch. 9 ss. 4.7J.2.1A, 4.7J.2.1B
        assumptions:
          - kind: reading
            text: >-
              For generation and generator imports with `release_hours`, a run fewer hours ahead than that
              cannot lower the offer. This follows the 2021 auction design s. 10.1.1, and departs from
              s. 4.7J.2.1B(c), which takes the least of all runs.
            override: Leave `release_hours` blank in `resources`.
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - *stage
      - *hours_ahead
      - name: is_released
        data_type: boolean
        description: Whether the run is too close to real time to lower the hour's quantity.
      - {name: mw, data_type: "decimal(20, 3)", description: The run's quantity.}

  - name: hourly_quantity
    description: The least that a resource made available over the runs of an hour.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 ss. 4.7J.2.1A(b), (d); 4.7J.2.1B(b), (c)
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - {name: has_day_ahead, data_type: boolean, description: Whether there is a day-ahead run.}
      - name: is_maintained
        data_type: boolean
        description: Whether there is a real-time run (bidders and storage) or any later run (the others).
      - {name: mw, data_type: "decimal(20, 3)", description: The hour's quantity. 0 unless both hold.}

  - name: carc
    description: CARC, the registered capability in force.
    data_tests: [grain: {arguments: {columns: [resource_id, billing_period]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
    columns:
      - *resource_id
      - *billing_period
      - {name: mw, data_type: "decimal(20, 3)", description: CARC.}
      - *source_file
      - *source_line

  - name: drebq
    description: DREBQ, the capacity that an HDR or a dispatchable load made available by its bids.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 ss. 3.1.10, 4.7J.2.1A
        assumptions:
          - kind: reading
            text: Hours outside the availability window count toward an HDR's four consecutive hours.
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - *billing_period
      - *obligation_period
      - {name: bid_mw, data_type: "decimal(20, 3)", description: The hour's quantity.}
      - name: consecutive_hours
        data_type: integer
        description: The length of the run of hours with a positive quantity that it lies in.
      - {name: carc_mw, data_type: "decimal(20, 3)", description: "CARC, where one is registered."}
      - {name: mw, data_type: "decimal(20, 3)", description: DREBQ.}

  - name: resource_schedules
    description: The real-time schedules of storage and HDR resources.
    data_tests: [grain: {arguments: {columns: [delivery_point, trading_date, hour_ending, interval_number]}}]
    config:
      meta:
        section: Ch. 9 ss. 3.1.10, 4.7J.2.1B(d)
    columns:
      - *delivery_point
      - *trading_date
      - *hour_ending
      - name: interval_number
        data_type: integer
        description: The five-minute interval, 1 to 12. Null is the whole hour.
      - *resource_id
      - {name: resource_type, data_type: varchar, description: The kind of resource.}
      - {name: mw, data_type: "decimal(20, 3)", description: The scheduled MW.}
      - *source_file
      - *source_line

  - name: caeo
    description: CAEO, the capacity that a supplier made available by its offers.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 ss. 3.1.10, 4.7J.2.1B
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - *billing_period
      - *obligation_period
      - name: dispatch_hour
        data_type: integer
        description: For storage, the day's first window hour with a non-zero schedule.
      - name: offer_hour
        data_type: integer
        description: "The hour whose quantity counts: this one, or an earlier `dispatch_hour`."
      - {name: mw, data_type: "decimal(20, 3)", description: CAEO.}

  - name: rac
    description: RAC, the available capacity that can earn back availability charges.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - *billing_period
      - *obligation_period
      - *available_mw
      - *cco_mw
      - {name: cicap_mw, data_type: "decimal(20, 3)", description: CICAP.}
      - name: rac_cap_ratio
        data_type: decimal(20, 10)
        description: The most that RAC can be, as a multiple of CCO.
      - {name: mw, data_type: "decimal(20, 13)", description: "RAC, unrounded."}

  - name: hourly_availability
    description: How far a resource fell short of its obligation, or went beyond it, in each window hour.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 ss. 4.7J.2.1, 4.7J.6
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - *cco_mw
      - *available_mw
      - {name: rac_mw, data_type: "decimal(20, 13)", description: RAC.}
      - {name: shortfall_mw, data_type: "decimal(20, 3)", description: "max(0, CCO − DREBQ or CAEO)."}
      - {name: surplus_mw, data_type: "decimal(20, 13)", description: "max(0, RAC − CCO)."}

  - name: daily_availability
    description: A day's shortfall and surplus, on standby or not.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date]}}]
    config:
      meta:
        section: Ch. 9 ss. 4.7J.2.1, 4.7J.6
    columns:
      - *resource_id
      - *trading_date
      - *billing_period
      - *obligation_period
      - {name: participant_id, data_type: varchar, description: The market participant.}
      - *cco_mw
      - {name: cacp, data_type: "decimal(20, 2)", description: "CACP, in $/MW-day."}
      - {name: window_hours, data_type: integer, description: The hours in the day's availability window.}
      - {name: cnpf, data_type: "decimal(20, 10)", description: The month's non-performance factor.}
      - name: shortfall_mwh
        data_type: decimal(20, 3)
        description: Σ max(0, CCO − DREBQ or CAEO) over the window.
      - {name: surplus_mwh, data_type: "decimal(20, 13)", description: "Σ max(0, RAC − CCO) over the window."}

  - name: import_call_results
    description: Whether each capacity import call was met.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.7
        assumptions:
          - kind: assumed
            text: A call fails if the schedule or the injection is below it by any amount.
            override: Set `is_excused` in `import_calls`.
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - *billing_period
      - {name: called_mw, data_type: "decimal(12, 3)", description: What the IESO called for.}
      - {name: scheduled_mw, data_type: "decimal(12, 3)", description: What was scheduled.}
      - {name: injected_mw, data_type: "decimal(12, 3)", description: What the backing generator injected.}
      - {name: is_excused, data_type: boolean, description: Whether the IESO excused it.}
      - {name: is_failed, data_type: boolean, description: "Whether either fell short, unexcused."}
      - *source_file
      - *source_line
