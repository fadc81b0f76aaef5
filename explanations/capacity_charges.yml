steps:
  caap:
    table: charges.caap
    name: CAAP of {resource_id}, {billing_period}
    value: amount
    unit: $
    formula: Σ CCO × CACP over {business_days} business days = {unrounded_amount}, rounded
    inputs:
      - {step: paid_day, by: [resource_id, billing_period]}

  paid_day:
    table: variables.obligation_days
    name: "{trading_date}"
    value: payment
    unit: $
    formula: "{window_hours} h × {cco_mw} MW × {cacp} ÷ {window_hours} h"
    section: ""
    inputs:
      - {step: cco, by: [resource_id, trading_date]}
      - {step: cacp, by: [resource_id, trading_date]}

  caac:
    table: charges.caac
    name: CAAC of {resource_id}, {trading_date}
    value: amount
    unit: $
    formula:
      is_assessed: −{shortfall_mwh} MWh short × {cacp} ÷ {window_hours} h × {cnpf}
      else: not assessed, with no standby notice; it was {shortfall_mwh} MWh short
    parameters:
      dispatchable_load_needs_standby: >-
        step.resource_id in (select resource_id from raw.resources where resource_type = 'dispatchable_load')
    inputs:
      - {step: standby_notice, by: [resource_id, trading_date]}
      - {step: short_hour, by: [resource_id, trading_date], where: input.shortfall_mw > 0}
      - {step: cacp, by: [resource_id, trading_date]}
      - {step: cnpf, by: [billing_period]}

  cadc:
    table: charges.cadc
    name: CADC of {resource_id}, {trading_date} hour {hour_ending}
    value: amount
    unit: $
    formula:
      not dispatch_charge_applies: the dispatch charge is turned off
      failed_intervals = 0: no interval failed
      else: −{drsqty_mw} MW × {cacp} ÷ {window_hours} h × {cnpf}, as {failed_intervals} of 12 intervals failed
    assumed_when: kind = 'capacity_test'
    parameters:
      dispatch_charge_applies: "true"
      dispatch_compliance_ratio: "true"
      dispatch_charge_quantity: step.failed_intervals > 0
      dispatch_charge_in_capacity_tests: step.kind = 'capacity_test'
    inputs:
      - {step: other_dispatch_charge, by: [line_id], where: step.failed_intervals > 0 and step.dispatch_charge_applies}
      - {step: activation, by: [resource_id, trading_date]}
      - {step: drsqty, by: &hour [resource_id, trading_date, hour_ending]}
      - {step: cacp, by: [resource_id, trading_date]}
      - {step: cnpf, by: [billing_period]}
      - {step: interval_compliance, by: *hour}

  other_dispatch_charge:
    table: charges.cadc
    name:
      dispatch_charge_quantity = 'withdrawal': Not charged, on the scheduled curtailment
      else: Not charged, on the scheduled withdrawal
    value: case dispatch_charge_quantity when 'withdrawal' then amount_on_curtailment else amount_on_withdrawal end
    unit: $
    section: ""
    assumption: ""

  caadm:
    table: charges.caadm
    name: CAADM of {resource_id}, {billing_period}
    value: amount
    unit: $
    formula: −{caap_amount}
    inputs:
      - {step: data_failure, by: [resource_id, billing_period]}
      - {step: test_without_data, by: [resource_id, billing_period], where: input.resource_type = 'generator_import'}
      - {step: caap, by: [resource_id, billing_period]}

  cacc:
    table: charges.cacc
    name: CACC of {resource_id}, {billing_period}
    value: amount
    unit: $
    formula:
      failed_tests = 0: no test failed
      capacity_charge_uses_cnpf: −{caap_amount} × {multiplier}
      else: −{caap_amount}
    parameters: [capacity_charge_uses_cnpf]
    inputs:
      - {step: test_result, by: [resource_id, billing_period]}
      - {step: cnpf, by: [billing_period], where: step.capacity_charge_uses_cnpf}
      - {step: caap, by: [resource_id, billing_period]}

  cacif:
    table: charges.cacif
    name: CACIF of {resource_id}, {billing_period}
    value: amount
    unit: $
    formula:
      failed_calls = 0: no call failed
      else: −{caap_amount}
    inputs:
      - {step: import_call, by: [resource_id, billing_period]}
      - {step: caap, by: [resource_id, billing_period]}

  cacd:
    table: charges.cacd
    name: CACD of {resource_id}, {billing_period}
    value: amount
    unit: $
    formula: −{deficiency_multiplier} × {ocmw_mw} MW × {cacp_total}, the sum of each business day's CACP
    parameters: [deficiency_multiplier]
    inputs:
      - {step: ocmw, by: [resource_id, obligation_period]}
      - {step: priced_day, by: [resource_id, billing_period]}

  priced_day:
    table: variables.obligation_days
    name: "{trading_date}"
    value: cacp
    unit: $/MW-day
    section: ""
    inputs:
      - {step: cacp, by: [resource_id, trading_date]}

  caipa:
    table: charges.caipa
    name: CAIPA of {resource_id}, {billing_period}
    value: amount
    unit: $
    formula: >-
      −max(0, {adjustment_amount} + {caac_amount}), where {adjustment_amount} is {caap_amount} × {ucap_adjustment}
    inputs:
      - {step: ucap_adjustment, by: [resource_id, obligation_period]}
      - {step: caap, by: [resource_id, billing_period]}
      - {step: other_line, by: [resource_id, billing_period], where: input.charge = 'CAAC'}

  caboc:
    table: charges.caboc
    name:
      component is null: CABOC of {resource_id}, buy-out {source_id}
      else: CABOC of {resource_id}, claw-back on buy-out {source_id}
    value: amount
    unit: $
    formula:
      component is null and business_days = 0: it covers no business day on which the resource has a price
      component is null: >-
        {buyout_share} × {cboc_mw} MW × {price_per_mw}, the sum of {daily_term} over {business_days} business days
      else: −Σ MW × (award price − zonal price) over {business_days} business days already paid
    assumed_when: component is null
    parameters:
      buyout_rule: step.component is null
      buyout_share: step.component is null
      buyout_span: step.component is null and input.is_overridden
    inputs:
      - {step: cboc, by: [buyout_id = source_id, obligation_period]}
      - {step: buyout_day, by: [buyout_id = source_id, obligation_period, buyout_rule]}
      - {step: claw_back_day, by: [buyout_id = source_id], where: step.component is not null}

  claw_back_day:
    table: variables.claw_back_days
    name: "{trading_date}"
    value: excess
    unit: $
    formula: "{mw} MW × ({award_price} − {zonal_price})"
    inputs:
      - {step: cco, by: [resource_id, trading_date]}

  buyout_day:
    table: charges.caboc_days
    name: "{trading_date}"
    value: price_per_mw
    unit: $/MW
    formula: "{replace(replace(daily_term, 'CACP', plain(cacp)), 'CNPF', plain(cnpf))}"
    section: ""
    inputs:
      - {step: cacp, by: [resource_id, trading_date]}
      - {step: cnpf, by: [billing_period], where: "contains(step.daily_term, 'CNPF')"}

  catap:
    table: charges.catap
    name: CATAP of {resource_id}, {trading_date} hour {hour_ending}
    value: amount
    unit: $
    formula:
      is_missing: nothing is paid, because the hour's measurement is missing
      is_void: nothing is paid, because another hour's missing measurement voids the test
      else: "{hdrtapr} $/MWh × {hdrdc_mwh} MWh"
    parameters: {hdr_test_rate: "true", missing_hour_voids_dispatch_test: step.is_void}
    inputs:
      - {step: activation, by: [resource_id, trading_date]}
      - {step: hdrdc, by: *hour}

  caeop:
    table: charges.caeop
    name: CAEOP of {resource_id}, {trading_date} hour {hour_ending}
    value: amount
    unit: $
    formula:
      is_missing: nothing is paid, because the hour's measurement is missing
      hdrbp is null: nothing is paid, because there was no real-time bid
      else: max(0, {hdrbp} − max(0, {energy_price})) × {hdrdc_mwh} MWh
    inputs:
      - {step: activation, by: [resource_id, trading_date]}
      - {step: hdrbp, by: *hour}
      - {step: given_price, by: *hour}
      - {step: published_price, by: [trading_date, hour_ending], where: step.price_source <> 'hourly_prices'}
      - {step: hdrdc, by: *hour}

  caact:
    table: charges.caact
    name: CAACT of {resource_id}, {obligation_period}
    value: amount
    unit: $
    formula: max(0, min({owed_amount} owed, {earned_amount} earned))
    inputs:
      - {step: owed, by: [line_id]}
      - {step: earned, by: [line_id]}

  owed:
    table: charges.caact
    name: Owed
    value: owed_amount
    unit: $
    formula: −({caac_amount} CAAC + {caipa_amount} CAIPA + {adjustment_amount} CAAP × UCAP Adjustment)
    assumption: ""
    inputs:
      - {step: other_line, by: [resource_id, obligation_period], where: input.charge = 'CAAC'}
      - {step: caipa, by: [resource_id, obligation_period]}
      - step: later_adjustment
        by: [resource_id, obligation_period]
        where: input.is_in_true_up and not input.is_adjusted_month

  later_adjustment:
    table: charges.adjusted_payments
    name: CAAP × UCAP Adjustment in {billing_period}
    value: adjustment_amount
    unit: $
    formula: "{caap_amount} × {ucap_adjustment}"
    section: ""
    parameters: [true_up_adjusts_every_month]
    inputs:
      - {step: caap, by: [resource_id, billing_period]}

  earned:
    table: charges.caact
    name: Earned
    value: earned_amount
    unit: $
    formula: Σ each day's surplus × CACP ÷ window hours × CNPF, rounded once
    assumption: ""
    inputs:
      - {step: surplus_day, by: [resource_id, obligation_period], where: input.surplus_mwh > 0}

  cact:
    table: charges.cact
    name: CACT of {resource_id}, {obligation_period}
    value: amount
    unit: $
    formula: −min(0, {payments_amount} of payments + {charges_amount} of charges)
    inputs:
      - step: other_line
        by: [resource_id, obligation_period]
        where: input.charge in ('CAAP', 'CAACT', 'CAAC', 'CAADM', 'CACC', 'CACIF', 'CACD', 'CAIPA')

  cau:
    table: charges.cau
    name: CAU of {resource_id}, {billing_period}
    value: amount
    unit: $
    formula:
      component = 'a': −{capacity_cost} × {peak_demand_factor} × {class_a_days} ÷ {month_days} days
      class_b_load_mwh = 0: no Class B or Fort Frances load has any volume
      is_market_total: −{class_b_cost} × {volume_mwh} ÷ {class_b_load_mwh} MWh
      else: −{class_b_cost} × {volume_mwh} ÷ {class_b_load_mwh} MWh, with odd cents to the largest remainders
    assumed_when: component = 'b'
    inputs:
      - step: load_volume
        by: [participant_id, delivery_point = resource_id, billing_period, load_class = component]
        where: step.component <> 'a'
      - {step: class_b_cost, by: [line_id], where: step.component <> 'a'}
      - {step: capacity_cost, by: [billing_period], where: step.component = 'a'}

  load_volume:
    table: raw.loads
    name: Volume's terms
    formula: >-
      AQEW {coalesce(aqew_mwh, 0)}, EGEI {coalesce(egei_mwh, 0)}, EEQ {coalesce(eeq_mwh, 0)},
      GA_AQEW {coalesce(ga_aqew_mwh, 0)}, PGS {coalesce(pgs_mwh, 0)} MWh

  class_b_cost:
    table: charges.cau
    name: Cost left for Class B
    value: class_b_cost
    unit: $
    formula: "{capacity_cost} less Class A's part"
    assumption: ""
    origin: ""
    inputs:
      - {step: capacity_cost, by: [billing_period]}
      - step: other_line
        by: [billing_period, charge]
        where: input.component = 'a' and not step.is_market_total

  capacity_cost:
    table: charges.capacity_cost
    name: Capacity cost of {billing_period}
    value: amount
    unit: $
    formula:
      is_market_total: the market's total, of which Class A bears {market_class_a_cost}
      else: the sum of the month's capacity lines
    inputs:
      - step: other_line
        by: [billing_period]
        where: input.obligation_period is not null and input.charge <> 'CAU' and not step.is_market_total
