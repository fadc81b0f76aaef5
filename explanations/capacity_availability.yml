steps:
  standby_notice:
    table: raw.standby_notices
    name: Standby notice for {trading_date}

  short_hour:
    table: variables.hourly_availability
    name: Shortfall in hour {hour_ending}
    value: shortfall_mw
    unit: MW
    formula: "{cco_mw} − {available_mw}"
    section: ""
    inputs:
      - {step: cco, by: [resource_id, trading_date]}
      - {step: drebq, by: &hour [resource_id, trading_date, hour_ending]}
      - {step: caeo, by: *hour}

  surplus_day:
    table: variables.daily_availability
    name: Surplus on {trading_date}
    value: surplus_mwh
    unit: MWh
    formula: which earns {surplus_mwh} × {cacp} ÷ {window_hours} h × {cnpf}
    section: ""
    inputs:
      - {step: cacp, by: [resource_id, trading_date]}
      - {step: cnpf, by: [billing_period]}
      - {step: rac, by: [resource_id, trading_date], where: input.mw > input.cco_mw}

  rac:
    table: variables.rac
    name: RAC in hour {hour_ending}
    value: mw
    unit: MW
    formula: min({available_mw}, {rac_cap_ratio} × {cco_mw}, {cicap_mw})
    parameters: [rac_cap_ratio]
    inputs:
      - {step: drebq, by: *hour}
      - {step: caeo, by: *hour}
      - {step: cco, by: [resource_id, trading_date]}
      - {step: cicap, by: [resource_id, trading_date]}

  drebq:
    table: variables.drebq
    name: DREBQ
    value: mw
    unit: MW
    formula:
      bid_mw = 0: no bid that counts was kept from day-ahead to real time
      mw = 0 and carc_mw is distinct from 0: "{bid_mw} MW was bid, but for only {consecutive_hours} hours in a row"
      carc_mw is not null: min({bid_mw} bid, {carc_mw} registered)
      else: the bid
    assumed_when: consecutive_hours between 1 and 8
    inputs:
      - {step: hourly_quantity, by: *hour}
      - {step: carc, by: [resource_id, billing_period]}
    parameters: [bid_price_floor, max_market_price]

  caeo:
    table: variables.caeo
    name: CAEO
    value: mw
    unit: MW
    formula:
      offer_hour < hour_ending: the offer of hour {offer_hour}, in which it was first dispatched
      mw = 0: nothing was offered from day-ahead on
      else: the offer
    inputs:
      - {step: hourly_quantity, by: [resource_id, trading_date, hour_ending = offer_hour]}
      - step: schedule
        by: [resource_id, trading_date, hour_ending = offer_hour]
        where: step.offer_hour < step.hour_ending and input.mw <> 0

  hourly_quantity:
    table: variables.hourly_quantity
    name: Quantity
    value: mw
    unit: MW
    formula:
      not has_day_ahead: there is no day-ahead run
      not is_maintained: the day-ahead run was not followed by the run that the rule requires
      else: the least of the runs
    section: ""
    inputs:
      - {step: run, by: *hour}

  run:
    table: variables.offer_runs
    name:
      stage = 'day_ahead': Day-ahead
      stage = 'real_time': Real time
      else: Pre-dispatch, {hours_ahead} h ahead
    value: mw
    unit: MW
    formula:
      is_released: too late to lower the quantity
    section: ""
    assumed_when: is_released
    order: [hours_ahead desc nulls first, stage]
    inputs:
      - {step: pair, by: [resource_id, trading_date, hour_ending, stage], where: &same_run input.hours_ahead is not distinct from step.hours_ahead}
      - {step: carried_offer, by: [resource_id, trading_date, hour_ending, stage], where: *same_run}

  carried_offer:
    table: variables.carried_offers
    name: "{delivery_point}, not revised"
    value: mw
    unit: MW
    formula:
      offered_stage = 'day_ahead': its day-ahead quantity stands
      else: its quantity of {offered_hours_ahead} h ahead stands
    section: ""
    inputs:
      - step: pair
        by: [delivery_point, trading_date, hour_ending, stage = offered_stage]
        where: input.hours_ahead is not distinct from step.offered_hours_ahead

  pair:
    table: variables.offer_pairs
    name:
      is_stand_in: Capability of {delivery_point}
      else: "{delivery_point} up to {quantity_mw} MW at {price} $/MWh"
    value: counted_mw
    unit: MW
    section: ""
    assumptions_of: stand_in_offers
    assumed_when: is_stand_in

  carc:
    table: variables.carc
    name: CARC
    value: mw
    unit: MW

  schedule:
    table: variables.resource_schedules
    name: Schedule of {delivery_point}, hour {hour_ending}{' interval ' || interval_number}
    value: mw
    unit: MW
    section: ""
