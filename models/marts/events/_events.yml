anchors:
  - &resource_id {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
  - &meter_id {name: meter_id, data_type: varchar, description: '{{ doc("meter_id") }}'}
  - &trading_date {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
  - &hour_ending {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
  - &billing_period {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
  - &participant_id {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}
  - &kind {name: kind, data_type: varchar, description: '{{ doc("activation_kind") }}'}
  - &nominated_mw
    name: nominated_mw
    data_type: decimal(20, 3)
    description: The site's nomination in `contributor_terms` on that day, if it has one.
  - &scope {rows: resource_id in $resources}

models:
  - name: meter_exceptions
    description: The gaps, spikes, dead meters and estimates in the hours that events use, baseline days included.
    data_tests: [grain: {arguments: {columns: [meter_id, resource_id, trading_date, hour_ending, kind]}}]
    config:
      meta:
        scope: *scope
        assumptions:
          - kind: assumed
            text: >-
              Meter exceptions, estimates and each site's own baseline are capsettle's methods, and not the IESO's.
              They change no settlement line.
    columns:
      - *meter_id
      - *resource_id
      - {name: trading_date, data_type: date, description: The day of the reading.}
      - *hour_ending
      - {name: kind, data_type: varchar, description: "gap, spike, dead or estimated."}
      - {name: kwh, data_type: "decimal(20, 3)", description: What was read in the hour. Null if nothing was.}
      - name: typical_kwh
        data_type: decimal(20, 4)
        description: The median of its complete readings for that hour on the event's baseline days, if it has any.
      - {name: event_date, data_type: date, description: The day of the first event in which it is an exception.}
      - {name: used_for, data_type: varchar, description: "What the hour is to that event: activation, adjustment or baseline."}
      - {name: intervals_read, data_type: integer, description: How many of the hour's twelve intervals were read.}
      - {name: source_file, data_type: varchar, description: "The file of its estimate, or else of its largest reading."}
      - {name: source_line, data_type: integer, description: "Its line, or the first of the hour's lines there."}

  - name: meter_estimates
    description: The readings that capsettle proposes for those gaps. None counts until it is in the extracts.
    data_tests: [grain: {arguments: {columns: [meter_id, trading_date, hour_ending, interval_number]}}]
    config: {meta: {scope: *scope}}
    columns:
      - *meter_id
      - *trading_date
      - *hour_ending
      - {name: interval_number, data_type: integer, description: An interval that was not read. Null is the whole hour.}
      - {name: kwh, data_type: "decimal(20, 3)", description: The estimate.}
      - *resource_id
      - {name: method, data_type: varchar, description: "line between the hours on either side, or like_days."}
      - {name: days_averaged, data_type: integer, description: How many like days there were to average.}

  - name: site_performance
    description: Each meter on its own baseline, in each hour of a C&I resource's activation.
    data_tests: [grain: {arguments: {columns: [resource_id, meter_id, trading_date, hour_ending]}}]
    config:
      meta:
        scope: *scope
        steps:
          site_curtailment:
            name: Curtailed on its own baseline, {trading_date} hour {hour_ending}
            value: curtailed_mwh
            unit: MWh
            formula:
              curtailed_mwh is null: not measured, for want of a complete reading or a baseline
              else: "{baseline_mwh} − {consumption_mwh}"
            inputs:
              - {step: site_baseline, by: &site_hour [resource_id, meter_id, trading_date, hour_ending]}
              - {step: meter, by: *site_hour, where: input.measured_date = step.trading_date}
          site_baseline:
            name: Its own baseline
            value: baseline_mwh
            unit: MWh
            formula:
              baseline_mwh is null: none, as no baseline day has a complete reading
              else: "{standard_mwh} × {in_day_factor}"
            inputs:
              - {step: site_standard, by: *site_hour}
              - {step: site_factor, by: *site_hour}
          site_standard:
            name: Its standard baseline
            value: standard_mwh
            unit: MWh
            formula: the mean of its {days_averaged} highest complete readings on the baseline days
            parameters: [baseline_highest_days]
            inputs:
              - {step: meter, by: *site_hour, where: input.measured_date < step.trading_date}
          site_factor:
            name: Its in-day factor
            value: in_day_factor
            formula: its use in the adjustment hours over their standard, within the limits, or 1 if one is lacking
            parameters: [in_day_factor_min, in_day_factor_max]
            inputs:
              - {step: site_adjustment, by: [resource_id, meter_id, trading_date], where: input.is_adjustment_hour}
          site_adjustment:
            table: findings.site_hours
            name: Used in adjustment hour {hour_ending}
            value: mwh
            unit: MWh
            formula:
              standard_mwh is null: it has no standard
              else: against a standard of {standard_mwh} MWh
            inputs:
              - {step: meter, by: *site_hour}
    columns:
      - *resource_id
      - *meter_id
      - *trading_date
      - *hour_ending
      - {name: baseline_mwh, data_type: "decimal(20, 6)", description: Its standard × its in-day factor.}
      - {name: consumption_mwh, data_type: "decimal(20, 6)", description: What was read. An absent reading counts as 0.}
      - name: curtailed_mwh
        data_type: decimal(20, 6)
        description: Baseline less consumption. Null if the hour is not complete, or has no baseline.
      - *nominated_mw
      - {name: is_complete, data_type: boolean, description: '{{ doc("is_complete") }}'}
      - name: share_mwh
        data_type: decimal(20, 6)
        description: Its part of the resource's own curtailment, which is too high where the hour is not complete.
      - name: standard_mwh
        data_type: decimal(20, 6)
        description: The mean of its own highest complete readings on the baseline days. Null if it has none.
      - {name: in_day_factor, data_type: "decimal(20, 10)", description: "Its own, within the resource's limits."}
      - {name: days_averaged, data_type: integer, description: How many readings the standard averages.}
      - *kind
      - *billing_period
      - *participant_id
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: customer_id, data_type: varchar, description: "The customer of its terms on that day, if it has any."}

  - name: site_records
    description: What each meter delivered in each activation on its own baseline, and its record up to that one.
    data_tests: [grain: {arguments: {columns: [resource_id, meter_id, trading_date]}}]
    config: {meta: {scope: *scope}}
    columns:
      - *resource_id
      - *meter_id
      - *trading_date
      - *participant_id
      - *kind
      - {name: hours, data_type: integer, description: The activation's hours.}
      - {name: hours_measured, data_type: integer, description: Those that are complete and have a baseline.}
      - *nominated_mw
      - {name: baseline_mw, data_type: "decimal(20, 6)", description: Its mean baseline in the hours measured.}
      - {name: consumption_mw, data_type: "decimal(20, 6)", description: Its mean consumption in them.}
      - {name: delivered_mw, data_type: "decimal(20, 6)", description: Its mean curtailment in them.}
      - {name: delivered_ratio, data_type: "decimal(20, 4)", description: That as a part of its nomination.}
      - name: share_mw
        data_type: decimal(20, 6)
        description: Its mean part of the resource's own curtailment. Null unless every hour is complete.
      - name: events_so_far
        data_type: integer
        description: The participant's activations in which it was measured, up to and with this one.
      - {name: worst_mw, data_type: "decimal(20, 6)", description: The least that it delivered in those.}
      - {name: median_mw, data_type: "decimal(20, 6)", description: The median.}
      - {name: last_mw, data_type: "decimal(20, 6)", description: The latest.}
      - {name: is_doubtful, data_type: boolean, description: Whether it was dead in this event or had a spike in its hours.}
      - {name: doubtful_so_far, data_type: integer, description: How many of the events in its record are so.}

  - name: event_targets
    description: What is known of each hour of a measured activation before it begins.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config: {meta: {scope: *scope}}
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - *billing_period
      - *participant_id
      - {name: resource_type, data_type: varchar, description: '{{ doc("resource_type") }}'}
      - *kind
      - {name: cco_mw, data_type: "decimal(20, 3)", description: '{{ doc("cco_mw") }}'}
      - {name: cicap_mw, data_type: "decimal(20, 3)", description: Cleared ICAP.}
      - {name: pass_mw, data_type: "decimal(20, 3)", description: The least that passes a capacity test.}
      - name: shortfall_mw
        data_type: decimal(20, 3)
        description: An HDR that delivers less than this in a capacity test has its obligation cut.
      - {name: standard_mwh, data_type: "decimal(20, 3)", description: A C&I resource's standard baseline.}
      - {name: lowest_baseline_mwh, data_type: "decimal(20, 3)", description: Its baseline at the least in-day factor.}
      - {name: highest_baseline_mwh, data_type: "decimal(20, 3)", description: And at the most.}

  - name: event_hours
    description: What was asked and delivered in each hour of a measured activation.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config: {meta: {scope: *scope}}
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - *billing_period
      - *participant_id
      - *kind
      - name: asked_mw
        data_type: decimal(20, 3)
        description: Cleared ICAP in a capacity test, and otherwise TBQ less the mean DQSW.
      - {name: baseline_mwh, data_type: "decimal(20, 3)", description: An HDR's baseline.}
      - name: consumption_mwh
        data_type: decimal(20, 6)
        description: What its meters read. An absent reading counts as 0.
      - name: delivered_mwh
        data_type: decimal(20, 6)
        description: What an HDR curtailed, or a supplier injected. Null if a measurement is missing.
      - {name: is_missing, data_type: boolean, description: '{{ doc("is_missing") }}'}
      - name: is_failed
        data_type: boolean
        description: Whether a C&I resource fell short of its dispatch in any interval. Null in a capacity test.
      - name: amount
        data_type: decimal(20, 2)
        description: The hour's CATAP, CAEOP and CADC. Null if it lacks something.
      - {name: lacks, data_type: varchar, description: "What it needs to be judged: schedule, bid (in real time) or price."}
