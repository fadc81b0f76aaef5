anchors:
  - &trading_date {name: trading_date, data_type: date, description: The day.}
  - &resource_id {name: resource_id, data_type: varchar, description: The capacity resource.}
  - &hour_ending {name: hour_ending, data_type: integer, description: "The hour, 1 to 24."}
  - &obligation_period {name: obligation_period, data_type: varchar, description: "The season, such as 2024-summer."}
  - &source_file {name: source_file, data_type: varchar, description: The input file.}
  - &source_line {name: source_line, data_type: integer, description: The line in it.}
  - &meter_id {name: meter_id, data_type: varchar, description: The meter.}
  - &billing_period {name: billing_period, data_type: varchar, description: "The month, such as 2024-07."}
  - &resource_type {name: resource_type, data_type: varchar, description: The kind of resource.}
  - &is_missing
    name: is_missing
    data_type: boolean
    description: Whether there is no meter, or a meter's readings are not complete.
  - &measured_date
    name: measured_date
    data_type: date
    description: The activation day, or one of its baseline days.
  - &is_adjustment_hour
    name: is_adjustment_hour
    data_type: boolean
    description: Whether the in-day factor is measured in it.
  - &interval_number
    name: interval_number
    data_type: integer
    description: The five-minute interval, 1 to 12. Null is the whole hour.
  - &kind {name: kind, data_type: varchar, description: "market, dispatch_test, capacity_test or emergency."}
  - &is_excused {name: is_excused, data_type: boolean, description: Whether the IESO excused it.}
  - &is_control {name: is_control, data_type: boolean, description: Whether the meter is in the control group.}
  - &is_activation_hour
    name: is_activation_hour
    data_type: boolean
    description: Whether it is an hour of the activation itself.
  - &reading_date {name: reading_date, data_type: date, description: The day of the reading.}
  - &reading_hour {name: reading_hour, data_type: integer, description: "Its hour ending, 1 to 24."}
  - &days_averaged
    name: days_averaged
    data_type: integer
    description: How many days the standard baseline averages, and at least 1.
  - &baseline_mwh {name: baseline_mwh, data_type: "decimal(20, 3)", description: The baseline.}
  - &consumption_mwh
    name: consumption_mwh
    data_type: decimal(20, 6)
    description: Metered consumption, the control group aside.
  - &cco_mw {name: cco_mw, data_type: "decimal(20, 3)", description: CCO.}
  - &curtailed_mwh {name: curtailed_mwh, data_type: "decimal(20, 6)", description: Baseline less consumption.}
  - &tbq_mw {name: tbq_mw, data_type: "decimal(20, 3)", description: TBQ.}

models:
  - name: measured_activations
    description: >-
      The activations that are measured: all of an HDR's, and the capacity tests of metered suppliers.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date]}}]
    config:
      meta:
        section: Ch. 7 s. 19.4
    columns:
      - *resource_id
      - *trading_date
      - *billing_period
      - *obligation_period
      - *resource_type
      - *kind
      - *is_excused
      - {name: first_hour, data_type: integer, description: The first hour ending.}
      - {name: last_hour, data_type: integer, description: The last hour ending.}
      - *source_file
      - *source_line

  - name: enrolled_meters
    description: A resource's contributors on an activation day, or its delivery points if it never has any.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, meter_id]}}]
    config:
      contract: {enforced: false}
      meta:
        section: Ch. 9 s. 4.7J.2.2.1

  - name: valid_outages
    description: The outages that take a meter out of an activation.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, meter_id, started_at]}}]
    config:
      meta:
        section: Ch. 7 s. 19.4.10A
        assumptions:
          - kind: assumed
            text: >-
              A meter with a valid outage is left out of the activation, baseline days too (s. 19.4.10B leaves the
              method to a market manual). The days to notify count from the day of the activation.
            override: Remove its row from `contributor_outages`.
    columns:
      - *resource_id
      - *trading_date
      - *meter_id
      - {name: started_at, data_type: timestamp, description: When it began.}
      - *billing_period
      - *obligation_period
      - {name: ended_at, data_type: timestamp, description: When it ended.}
      - {name: notified_date, data_type: date, description: When the IESO was told.}
      - *source_file
      - *source_line

  - name: activation_meters
    description: The meters of each activation.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, meter_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.2.1
    columns:
      - *resource_id
      - *trading_date
      - *meter_id
      - *is_control
      - {name: is_on_outage, data_type: boolean, description: Whether a valid outage leaves it out.}
      - *source_file
      - *source_line

  - name: baseline_days
    description: The business days before a C&I activation, and why each was kept for its baseline or dropped.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, baseline_date]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.2.1
    columns:
      - *resource_id
      - *trading_date
      - {name: baseline_date, data_type: date, description: The earlier day.}
      - {name: business_days_back, data_type: integer, description: 1 for the business day before the activation.}
      - {name: is_kept, data_type: boolean, description: Whether the baseline uses it.}
      - name: reason
        data_type: varchar
        description: kept, activated, no_bid, or too_old for a suitable day beyond the latest 20.

  - name: measured_hours
    description: >-
      The hours that an activation needs, on its own day and on each baseline day. Hours 0 and below lie in
      the day before.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, measured_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.2.1
    columns:
      - *resource_id
      - *trading_date
      - *measured_date
      - *hour_ending
      - *is_adjustment_hour
      - *is_activation_hour
      - *reading_date
      - *reading_hour

  - name: meter_energy
    description: >-
      The only meter readings that settlement needs: by interval in activation hours, and summed by hour
      otherwise.
    data_tests: [grain: {arguments: {columns: [meter_id, trading_date, hour_ending, interval_number, source_file]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.2.1
    columns:
      - *meter_id
      - *trading_date
      - *hour_ending
      - *interval_number
      - *source_file
      - {name: kwh, data_type: "decimal(20, 3)", description: The energy read.}
      - {name: intervals_read, data_type: integer, description: How many of the hour's twelve intervals it covers.}
      - *source_line
      - {name: last_source_line, data_type: integer, description: The last of the lines that were summed.}

  - name: meter_consumption
    description: Each meter's energy in each hour that an activation needs. An absent reading counts as 0.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, measured_date, hour_ending, meter_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.2.1
    columns:
      - *resource_id
      - *trading_date
      - *measured_date
      - *hour_ending
      - *meter_id
      - *is_control
      - *reading_date
      - *reading_hour
      - {name: mwh, data_type: "decimal(20, 6)", description: The meter's energy.}
      - {name: is_complete, data_type: boolean, description: Whether it has an hourly reading or all twelve intervals.}

  - name: resource_consumption
    description: A resource's energy in each hour that an activation needs.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, measured_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.2.1
    columns:
      - *resource_id
      - *trading_date
      - *measured_date
      - *hour_ending
      - *is_adjustment_hour
      - *is_activation_hour
      - {name: mwh, data_type: "decimal(20, 6)", description: "The sum of its meters, the control group aside."}
      - {name: control_mwh, data_type: "decimal(20, 6)", description: The sum of the control group.}
      - *is_missing
      - name: is_highest
        data_type: boolean
        description: Whether this baseline day is among the hour's highest, which are averaged.

  - name: standard_baseline
    description: >-
      The baseline before its in-day adjustment: the mean of the highest days (C&I), or the control group's
      consumption (residential).
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 ss. 3.1.10, 4.7J.2.2.1
        assumptions:
          - kind: assumed
            text: >-
              A C&I baseline is, hour by hour, the mean of the highest 15 of the latest 20 suitable days among
              the 35 business days before. A suitable day has no activation, and has a day-ahead bid in the
              window unless it precedes the obligation period. A residential baseline starts from its control
              group.
            override: Set the `baseline_` parameters.
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - *obligation_period
      - *resource_type
      - *is_adjustment_hour
      - {name: total_mwh, data_type: "decimal(20, 6)", description: The sum that is averaged.}
      - *days_averaged
      - {name: mwh, data_type: "decimal(20, 6)", description: "The mean, shown to six places."}

  - name: in_day_factor
    description: >-
      What scales the standard baseline to the activation day: actual ÷ standard consumption over the
      adjustment hours.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date]}}]
    config:
      meta:
        section: Ch. 9 ss. 3.1.10, 4.7J.2.2.1
        assumptions:
          - kind: assumed
            text: >-
              The in-day factor is measured over the three hours that end an hour before the activation. For
              C&I it stays within 0.8 to 1.2, and is 1 if there is nothing to divide by; for residential it
              has no limits, and is then 0.
            override: Set the `adjustment_` and `in_day_factor_` parameters.
    columns:
      - *resource_id
      - *trading_date
      - *obligation_period
      - *resource_type
      - {name: actual_mwh, data_type: "decimal(20, 6)", description: Consumption over the adjustment hours.}
      - name: standard_total_mwh
        data_type: decimal(20, 6)
        description: The standard baseline over them, times `days_averaged`.
      - *days_averaged
      - {name: is_limited, data_type: boolean, description: Whether a limit or a zero divisor set the factor.}
      - {name: numerator, data_type: "decimal(20, 10)", description: The exact factor's numerator.}
      - {name: denominator, data_type: "decimal(20, 6)", description: Its denominator.}
      - {name: factor, data_type: "decimal(20, 10)", description: "The factor, shown to ten places."}

  - name: baseline
    description: What an HDR would have consumed in an activation hour.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 ss. 3.1.10, 4.7J.2.2.1
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - {name: standard_mwh, data_type: "decimal(20, 6)", description: The standard baseline.}
      - {name: in_day_factor, data_type: "decimal(20, 10)", description: The in-day factor.}
      - {name: mwh, data_type: "decimal(20, 3)", description: "Their exact product, rounded to 0.001."}

  - name: curtailment
    description: "Curtailed MW: baseline less consumption."
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - *baseline_mwh
      - *consumption_mwh
      - *is_missing
      - {name: mwh, data_type: "decimal(20, 6)", description: The energy curtailed. It may be negative.}

  - name: meter_curtailment
    description: Each meter's part in an hour's baseline and curtailment. It informs, and no charge uses it.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending, meter_id]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - *meter_id
      - name: baseline_mwh
        data_type: decimal(20, 6)
        description: >-
          The resource's baseline, shared by each meter's part in the highest days (C&I) or the adjustment
          hours (residential).
      - *consumption_mwh
      - {name: mwh, data_type: "decimal(20, 6)", description: The meter's curtailment.}

  - name: activation_hours
    description: The hours of HDR activations on days with a positive CCO.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 7 s. 19.4
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - *billing_period
      - *obligation_period
      - {name: participant_id, data_type: varchar, description: The market participant.}
      - *resource_type
      - *kind
      - *is_excused
      - *cco_mw
      - *baseline_mwh
      - *curtailed_mwh
      - *is_missing
      - *source_file
      - *source_line
      - &is_void
        name: is_void
        data_type: boolean
        description: Whether it is in a dispatch test that a missing hour voids, under `missing_hour_voids_dispatch_test`.

  - name: last_bid_pairs
    description: The last pair of each real-time bid in an activation hour.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending, delivery_point]}}]
    config:
      contract: {enforced: false}
      meta:
        section: Ch. 9 s. 3.1.10

  - name: tbq
    description: TBQ, the total quantity of the real-time bid, at any price.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - {name: mw, data_type: "decimal(20, 3)", description: TBQ. 0 with no bid.}

  - name: hdrbp
    description: HDRBP, the price of the real-time bid.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
        assumptions:
          - kind: reading
            text: >-
              HDRBP is the price of the bid's last pair, and the lowest such over a resource's delivery
              points.
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - {name: price, data_type: "decimal(20, 2)", description: "HDRBP, in $/MWh. Null with no bid."}

  - name: dqsw
    description: DQSW, the withdrawal scheduled in each interval of an activation.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending, interval_number]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - *interval_number
      - {name: has_schedule, data_type: boolean, description: Whether any schedule row covers the interval.}
      - {name: mw, data_type: "decimal(20, 3)", description: DQSW.}

  - name: drsqty
    description: DRSQty, the quantity on which a failed dispatch is charged.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
        assumptions:
          - kind: reading
            text: >-
              DRSQty is the mean scheduled withdrawal, as s. 3.1.10 words it, so a failed full curtailment
              costs nothing.
            override: Set `dispatch_charge_quantity` to `curtailment`.
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - *obligation_period
      - {name: dispatch_charge_quantity, data_type: varchar, description: withdrawal or curtailment.}
      - name: interval_total_mw
        data_type: decimal(20, 3)
        description: The sum over the twelve intervals, which the charge divides last.
      - {name: mw, data_type: "decimal(20, 6)", description: "DRSQty, shown to six places."}
      - {name: withdrawal_total_mw, data_type: "decimal(20, 3)", description: The twelve intervals' DQSW.}
      - {name: curtailment_total_mw, data_type: "decimal(20, 3)", description: "Their TBQ − DQSW, not below 0."}

  - name: hdrdc
    description: >-
      HDRDC, the capacity delivered in an activation hour: min(curtailed, min(TBQ, CARC, CCO) − mean DQSW).
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
        assumptions:
          - kind: reading
            text: HDRDC subtracts the hour's mean DQSW, and is never below 0.
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - *billing_period
      - *curtailed_mwh
      - *tbq_mw
      - {name: carc_mw, data_type: "decimal(20, 3)", description: "CARC, where one is registered."}
      - *cco_mw
      - {name: dqsw_total_mw, data_type: "decimal(20, 3)", description: DQSW summed over the twelve intervals.}
      - {name: mwh, data_type: "decimal(20, 3)", description: "HDRDC, to 0.001."}

  - name: hdrtapr
    description: HDRTAPR, the rate paid for a dispatch test.
    data_tests: [grain: {arguments: {columns: [obligation_period]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
    columns:
      - *obligation_period
      - {name: price, data_type: "decimal(20, 2)", description: "HDRTAPR, in $/MWh."}

  - name: dispatch_compliance
    description: Whether a C&I HDR followed its dispatch in each interval.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending, interval_number]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.2.1
        assumptions:
          - kind: reading
            text: >-
              One failed interval fails the hour. Where the hour's measurement is missing, an interval fails
              if any curtailment was scheduled in it.
            override: Set `is_excused` in `activations`.
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - *interval_number
      - *is_missing
      - {name: baseline_mw, data_type: "decimal(20, 3)", description: The hour's baseline.}
      - name: consumption_mw
        data_type: decimal(20, 6)
        description: The interval's energy × 12. An hourly reading is spread evenly.
      - name: dispatch_compliance_ratio
        data_type: decimal(20, 10)
        description: The part of TBQ − DQSW that must be delivered.
      - *tbq_mw
      - {name: dqsw_mw, data_type: "decimal(20, 3)", description: DQSW.}
      - {name: is_failed, data_type: boolean, description: Whether baseline − consumption fell below that part.}
      - *is_void
