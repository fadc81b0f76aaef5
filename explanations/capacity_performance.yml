steps:
  activation:
    table: variables.measured_activations
    name: Activation in hours {first_hour} to {last_hour}
    value: kind
    section: ""

  hdrdc:
    table: variables.hdrdc
    name: HDRDC
    value: mwh
    unit: MWh
    formula:
      carc_mw is null: max(0, min({curtailed_mwh}, min({tbq_mw}, {cco_mw}) − {dqsw_total_mw} ÷ 12))
      else: max(0, min({curtailed_mwh}, min({tbq_mw}, {carc_mw}, {cco_mw}) − {dqsw_total_mw} ÷ 12))
    inputs:
      - {step: curtailment, by: &hour [resource_id, trading_date, hour_ending]}
      - {step: tbq, by: *hour}
      - {step: carc, by: [resource_id, billing_period]}
      - {step: cco, by: [resource_id, trading_date]}
      - {step: schedule, by: *hour}

  tbq:
    table: variables.tbq
    name: TBQ
    value: mw
    unit: MW
    formula: the largest quantity of each real-time bid
    inputs:
      - &real_time_bid {step: bid_pair, by: *hour, where: input.stage = 'real_time'}

  hdrbp:
    table: variables.hdrbp
    name: HDRBP
    value: price
    unit: $/MWh
    inputs: [*real_time_bid]

  bid_pair:
    table: variables.offer_pairs
    name: "{delivery_point} up to {quantity_mw} MW"
    value: price
    unit: $/MWh
    section: ""

  drsqty:
    table: variables.drsqty
    name: DRSQty
    value: mw
    unit: MW
    formula: "{interval_total_mw} ÷ 12, the mean scheduled {dispatch_charge_quantity}"
    assumed_when: dispatch_charge_quantity = 'withdrawal'
    inputs:
      - {step: tbq, by: *hour, where: step.dispatch_charge_quantity = 'curtailment'}
      - {step: schedule, by: *hour}

  interval_compliance:
    table: variables.dispatch_compliance
    name: Interval {interval_number}
    value: case when is_failed then 'failed' else 'met' end
    formula:
      is_missing: the measurement is missing, and TBQ − DQSW is {tbq_mw} − {dqsw_mw}
      is_void: another hour's missing measurement voids the test, and TBQ − DQSW is {tbq_mw} − {dqsw_mw}
      else: >-
        {baseline_mw} − {consumption_mw} {case when is_failed then '<' else '≥' end}
        {dispatch_compliance_ratio} × ({tbq_mw} − {dqsw_mw})
    inputs:
      - {step: curtailment, by: *hour}
      - {step: tbq, by: *hour}

  curtailment:
    table: variables.curtailment
    name: Curtailed in hour {hour_ending}
    value: mwh
    unit: MWh
    formula: "{baseline_mwh} − {consumption_mwh}"
    inputs:
      - {step: baseline, by: *hour}
      - {step: consumption, by: [resource_id, trading_date, hour_ending, measured_date = trading_date]}
      - {step: outage, by: [resource_id, trading_date]}

  outage:
    table: variables.valid_outages
    name: Meter {meter_id} is left out
    formula: outage from {started_at} to {ended_at}, notified on {notified_date}
    parameters: [outage_max_days, outage_end_hours, outage_notice_days]

  baseline:
    table: variables.baseline
    name: Baseline
    value: mwh
    unit: MWh
    formula: "{standard_mwh} × {in_day_factor}"
    inputs:
      - {step: standard_baseline, by: *hour}
      - {step: in_day_factor, by: [resource_id, trading_date]}
      - {step: dropped_day, by: [resource_id, trading_date], where: "input.reason in ('activated', 'no_bid')"}

  dropped_day:
    table: variables.baseline_days
    name: "{baseline_date} is not a suitable day"
    formula:
      reason = 'activated': the resource was activated
      else: it had no day-ahead bid in the window
    section: ""

  standard_baseline:
    table: variables.standard_baseline
    name: Standard baseline of hour {hour_ending}
    value: mwh
    unit: MWh
    formula:
      resource_type = 'hdr_ci': "{total_mwh} ÷ {days_averaged}, the mean of the highest days"
      else: the control group's consumption
    inputs:
      - step: consumption
        by: *hour
        where: (input.measured_date < input.trading_date) = (step.resource_type = 'hdr_ci')

  in_day_factor:
    table: variables.in_day_factor
    name: In-day factor
    value: factor
    formula: >-
      {actual_mwh} ÷ ({standard_total_mwh} ÷ {days_averaged}){case when is_limited then ', replaced by its limit' end}
    inputs:
      - step: consumption
        by: [resource_id, trading_date, measured_date = trading_date]
        where: input.is_adjustment_hour
      - {step: standard_baseline, by: [resource_id, trading_date], where: input.is_adjustment_hour}

  consumption:
    table: variables.resource_consumption
    name: Metered on {measured_date} hour {hour_ending}
    value: mwh
    unit: MWh
    formula: >-
      {concat_ws('; ',
      case when measured_date < trading_date and not is_highest then 'not among the highest' end,
      case when control_mwh <> 0 then 'the control group used ' || control_mwh || ' MWh' end,
      case when is_missing then 'readings are missing' end)}
    section: ""
    inputs:
      - {step: meter, by: [resource_id, trading_date, measured_date, hour_ending]}

  meter:
    table: variables.meter_consumption
    name: "{case when is_control then 'Control meter' else 'Meter' end} {meter_id}"
    value: mwh
    unit: MWh
    formula:
      not is_complete: absent readings count as 0
    section: ""
    inputs:
      - {step: reading, by: [meter_id, trading_date = reading_date, hour_ending = reading_hour]}

  reading:
    table: variables.meter_energy
    name:
      interval_number is null: Read in {trading_date} hour {hour_ending}
      else: Read in interval {interval_number}
    value: kwh
    unit: kWh
    section: ""
    origin:
      source_line = last_source_line: "{source_file} line {source_line::varchar}"
      else: "{source_file} lines {source_line::varchar} to {last_source_line::varchar}"

  test_result:
    table: variables.test_results
    name: Capacity test of {test_date}
    value: case when is_failed then 'failed' else 'passed' end
    formula:
      verdict is not null: the IESO's verdict
      else: "{delivered_mw} {case when is_failed then '<' else '≥' end} {threshold} × {cicap_mw}"
    parameters:
      hdr_test_threshold: step.is_hdr and step.verdict is null
      other_test_threshold: not step.is_hdr and step.verdict is null
    inputs:
      - {step: delivered, by: [resource_id, test_date]}
      - {step: cicap, by: [resource_id, trading_date = test_date]}

  ucap_adjustment:
    table: variables.ucap_adjustment
    name: UCAP Adjustment
    value: factor
    formula:
      is_disputed and is_forfeitable: the test is disputed, and only {delivered_mw} MW was delivered
      else: 1 − {delivered_mw} ÷ {cco_mw}
    parameters: [shortfall_threshold]
    inputs:
      - {step: delivered, by: [resource_id, test_date]}

  delivered:
    table: variables.test_deliveries
    name: Delivered on {test_date}
    value: mw
    unit: MW
    formula:
      basis = 'given': as given
      basis = 'measured': the mean over the test's hours
      else: deemed 0, because data is missing
    assumed_when: basis = 'measured' and not is_hdr
    inputs:
      - step: curtailment
        by: [resource_id, trading_date = test_date]
        where: step.basis like 'measure%'
      - step: consumption
        by: [resource_id, trading_date = test_date]
        where: step.basis like 'measure%' and not step.is_hdr
