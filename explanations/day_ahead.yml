anchors:
  - &line_import [participant_id, intertie = resource_id, trading_date, hour_ending]
  - &import [participant_id, intertie, trading_date, hour_ending]
  - &interval [trading_date, hour_ending, interval_number]
  - &intertie_price {step: emp, by: [location = intertie, trading_date, hour_ending, interval_number]}
  - &ontario_price {step: emp, by: *interval, where: input.location = 'ONTARIO'}
  - &monthly_inputs
    - {step: non_hourly_total, by: [billing_period, charge]}
    - step: withdrawal
      by: [participant_id, delivery_point = resource_id]
      where: strftime(input.trading_date, '%Y-%m') = step.billing_period

steps:
  rt_iog:
    table: charges.rt_iog
    name: RT_IOG of {participant_id} at {resource_id}, {trading_date} hour {hour_ending}
    value: amount
    unit: $
    formula:
      da_guarantee > rt_guarantee: not paid, as the day-ahead guarantee of {da_guarantee} is larger
      else: the real-time guarantee, as the day-ahead one of {da_guarantee} is no larger
    assumed_when: da_guarantee > 0
    inputs:
      - {step: rt_guarantee, by: *line_import}
      - {step: da_guarantee, by: *line_import, where: input.has_pdr_dqsi}

  da_iog:
    table: charges.da_iog
    name: DA_IOG of {participant_id} at {resource_id}, {trading_date} hour {hour_ending}
    value: amount
    unit: $
    formula:
      da_guarantee > rt_guarantee: the day-ahead guarantee, as the real-time one of {rt_guarantee} is smaller
      else: not paid, as it is no larger than the real-time guarantee of {rt_guarantee}
    inputs:
      - {step: da_guarantee, by: *line_import}
      - {step: rt_guarantee, by: *line_import, where: input.has_mqsi}

  rt_guarantee:
    table: variables.import_guarantees
    name: Real-time guarantee
    value: rt_guarantee
    unit: $
    formula: −min(0, Σ OP of {rt_profit} ÷ 12), rounded
    section: Ch. 9 s. 3.8A.2 (2006)
    inputs:
      - {step: rt_profit, by: *import, where: input.mqsi_mw > 0}
      - {step: import_pair, by: *import, where: input.stage = 'real_time'}

  da_guarantee:
    table: variables.import_guarantees
    name: Day-ahead guarantee
    value: da_guarantee
    unit: $
    formula: −min(0, Σ OP of {da_profit} ÷ 12), rounded
    section: Ch. 9 s. 3.8A.2A (2006)
    inputs:
      - {step: da_profit, by: *import, where: input.pdr_dqsi_mw > 0}
      - {step: import_pair, by: *import, where: input.stage = 'day_ahead'}

  rt_profit:
    table: variables.operating_profits
    name: OP in interval {interval_number}
    value: rt_profit
    unit: $/h
    formula: "{price} × MQSI of {mqsi_mw} MW − {rt_cost} along BE"
    section: ""
    inputs: [*intertie_price]

  da_profit:
    table: variables.operating_profits
    name: OP in interval {interval_number}
    value: da_profit
    unit: $/h
    formula:
      delivered_mw = 0: none of the PDR_DQSI of {pdr_dqsi_mw} MW flowed
      else: "{price} × min(PDR_DQSI {pdr_dqsi_mw}, DQSI {dqsi_mw}) MW − {da_cost} along PDR_BE"
    section: ""
    inputs: [*intertie_price]

  emp:
    table: variables.emp
    name: EMP at {location}
    value: price
    unit: $/MWh
    section: ""

  import_pair:
    table: variables.offer_curves
    name: "{case stage when 'day_ahead' then 'PDR_BE' else 'BE' end} from {from_mw} to {quantity_mw} MW"
    value: price
    unit: $/MWh
    section: ""

  iog_offset:
    table: charges.iog_offset
    name: IOG_OFFSET of {participant_id} at {resource_id}, {trading_date} hour {hour_ending}
    value: amount
    unit: $
    formula: −max(0, {paid_amount} paid − {adjusted_guarantee} on the adjusted quantities)
    inputs:
      - {step: rt_guarantee, by: *line_import, where: step.paid_stage = 'real_time'}
      - {step: da_guarantee, by: *line_import, where: step.paid_stage = 'day_ahead'}
      - {step: binding_import, by: *line_import, where: input.is_binding}
      - {step: adjusted_guarantee, by: [line_id]}

  binding_import:
    table: variables.mi
    name: The import is financially binding, and its real-time guarantee is offset all the same
    section: ""
    parameters: [binding_import_keeps_rt_iog]

  adjusted_guarantee:
    table: charges.iog_offset
    name: Guarantee on the adjusted quantities
    value: adjusted_guarantee
    unit: $
    formula: −min(0, Σ OP of {adjusted_profit} ÷ 12), rounded; it is number {offset_order} in the order of {pool}
    section: ""
    assumption: ""
    inputs:
      - {step: group_member, by: [participant_id]}
      - {step: earlier_import, by: [pool, trading_date, hour_ending], where: input.offset_order < step.offset_order}
      - {step: adjusted_profit, by: *line_import}

  group_member:
    table: raw.sharing_groups
    name: "{participant_id} shares its guarantees in group {group_id}"

  earlier_import:
    table: variables.mi
    name: Number {offset_order}, the guarantee of {participant_id} at {intertie}
    value: paid_amount
    unit: $
    section: ""
    order: [pool, trading_date, hour_ending, offset_order]
    inputs:
      - {step: earlier_quantity, by: *import}

  earlier_quantity:
    table: variables.qsi_adj
    name: Its quantity in interval {interval_number}
    value: own_mw
    unit: MW
    section: ""

  adjusted_profit:
    table: variables.qsi_adj
    name: OP in interval {interval_number}
    value: profit
    unit: $/h
    formula: >-
      {price} × {mw} MW − {cost} along the offer, where
      QSI adjusted = min({own_mw}, max(0, running total of {running_mw} − {exported_mw} exported))
    section: ""
    inputs:
      - *intertie_price
      - {step: mqsw, by: [pool, trading_date, hour_ending, interval_number]}

  mqsw:
    table: variables.mqsw
    name: MQSW of {participant_id} at {intertie}
    value: mw
    unit: MW
    section: ""

  da_ifc:
    table: charges.da_ifc
    name: DA_IFC of {participant_id} at {resource_id}, {trading_date} hour {hour_ending}
    value: amount
    unit: $
    formula:
      is_exempt: exempt, though {failed_intervals} of 12 intervals fell short
      else: −{charge_rate} ÷ 12, rounded, as {failed_intervals} of 12 intervals fell short
    inputs:
      - {step: exemption, by: *line_import, where: input.is_exempt}
      - {step: failed_import_interval, by: *line_import, where: not step.is_exempt}
      - {step: import_pair, by: *line_import, where: input.stage = 'day_ahead' and not step.is_exempt}

  exemption:
    table: raw.intertie_schedules
    name: Marked exempt

  failed_import_interval:
    table: variables.da_isd
    name: Interval {interval_number}
    value: charge_rate
    unit: $/h
    formula: >-
      min(max(0, {price} × {mw} MW − {cost} along PDR_BE), max(0, {price}) × {mw} MW), where
      DA_ISD = {pdr_dqsi_mw} − {dqsi_mw}
    section: ""
    inputs: [*ontario_price]

  rt_gcg:
    table: charges.rt_gcg
    name: RT_GCG of {resource_id}, start {source_id}
    value: amount
    unit: $
    formula:
      day_ahead_start_id is not null: not paid, as its time overlaps that of the day-ahead start {day_ahead_start_id}
      else: max(0, {fuel_cost} of fuel − {revenue} of revenue), rounded
    assumed_when: day_ahead_start_id is not null
    inputs:
      - {step: start, by: [start_id = source_id]}
      - {step: start, by: [start_id = day_ahead_start_id]}
      - {step: start_revenue, by: [start_id = source_id], where: step.day_ahead_start_id is null}

  da_gcg:
    table: charges.da_gcg
    name: DA_GCG of {resource_id}, start {source_id}
    value: amount
    unit: $
    formula: max(0, {fuel_cost} of fuel + {om_cost} of operating and maintenance − {revenue} of revenue), rounded
    inputs:
      - {step: start, by: [start_id = source_id]}
      - {step: start_revenue, by: [start_id = source_id]}

  start:
    table: raw.generator_starts
    name: Start {start_id}, from {synchronized_at} to {run_ends_at}

  start_revenue:
    table: variables.start_revenues
    name: Revenue
    value: revenue
    unit: $
    formula: "{revenue_rate} ÷ 12, over {intervals} intervals"
    origin: ""
    inputs:
      - {step: start_interval, by: [start_id]}

  start_interval:
    table: variables.start_intervals
    name: "{trading_date} hour {hour_ending} interval {interval_number}"
    value: revenue_rate
    unit: $/h
    formula:
      is_missing: no row in generator_intervals
      price is null: nothing injected, and 12 × ({reserve_credit} reserve + {cmsc} CMSC)
      else: >-
        {price} × min(12 × ({aqei_mwh} + {allocated_mwh}), {mlp_mw}) MW + 12 × ({reserve_credit} reserve + {cmsc} CMSC)
    section: ""
    inputs: [*ontario_price]

  da_fcc:
    table: charges.da_fcc
    name: DA_FCC of {resource_id}, claim {source_id}
    value: amount
    unit: $
    formula:
      is_valid: the amount claimed, found valid on {determined_date}
      else: not paid, as the claim was not found valid
    inputs:
      - {step: fuel_claim, by: [claim_id = source_id]}

  fuel_claim:
    table: raw.fuel_claims
    name: Claimed
    value: amount
    unit: $

  hourly_uplift:
    table: charges.hourly_uplift
    name: HOURLY_UPLIFT of {participant_id} at {resource_id}, {trading_date} hour {hour_ending}
    value: amount
    unit: $
    formula:
      withdrawn_mwh = 0: nothing was withdrawn in the hour
      else: −{husa_amount} × {mwh} ÷ {withdrawn_mwh} MWh, with odd cents to the largest remainders
    inputs:
      - {step: withdrawal, by: [participant_id, delivery_point = resource_id, trading_date, hour_ending]}
      - {step: husa, by: [trading_date, hour_ending]}
      - {step: hour_withdrawals, by: [trading_date, hour_ending]}

  withdrawal:
    table: raw.withdrawals
    name: Withdrawn by {participant_id} at {delivery_point}, {trading_date} hour {hour_ending}
    value: mwh
    unit: MWh

  hour_withdrawals:
    table: variables.husa
    name: All withdrawals of the hour
    value: withdrawn_mwh
    unit: MWh
    section: ""
    assumption: ""
    inputs:
      - {step: withdrawal, by: [trading_date, hour_ending]}

  husa:
    table: variables.husa
    name: HUSA
    value: amount
    unit: $
    formula:
      day_ahead_uplift = 'monthly': "{market_amount} of market amounts + {rt_iog_amount} RT_IOG"
      else: "{market_amount} of market amounts + {rt_iog_amount} RT_IOG + {da_iog_amount} DA_IOG + {da_ifc_amount} DA_IFC"
    assumed_when: day_ahead_uplift = 'hourly' and da_ifc_amount <> 0
    parameters: [day_ahead_uplift]
    inputs:
      - {step: market_amount, by: [trading_date, hour_ending]}
      - step: shared_line
        by: [trading_date, hour_ending]
        where: input.charge = 'RT_IOG' or (input.charge in ('DA_IOG', 'DA_IFC') and step.day_ahead_uplift = 'hourly')

  market_amount:
    table: raw.market_amounts
    name: "{upper(component)}{' of ' || participant_id}"
    value: amount
    unit: $

  # A line that an uplift shares, which has an explanation of its own.
  shared_line:
    table: marts.settlement_lines
    name: "{charge} of {participant_id} at {resource_id}, {trading_date}{' hour ' || hour_ending}"
    value: amount
    unit: $
    section: ""
    order: [charge, trading_date, hour_ending, participant_id, resource_id, line_id]

  monthly_recovery:
    table: charges.monthly_recovery
    name: MONTHLY_RECOVERY of {participant_id} at {resource_id}, {billing_period}
    value: amount
    unit: $
    formula:
      withdrawn_mwh = 0: nothing was withdrawn in the month
      else: −{total_amount} × {mwh} ÷ {withdrawn_mwh} MWh, with odd cents to the largest remainders
    inputs: *monthly_inputs

  monthly_distribution:
    table: charges.monthly_distribution
    name: MONTHLY_DISTRIBUTION of {participant_id} at {resource_id}, {billing_period}
    value: amount
    unit: $
    formula:
      withdrawn_mwh = 0: nothing was withdrawn in the month
      else: "{total_amount} × {mwh} ÷ {withdrawn_mwh} MWh, with odd cents to the largest remainders"
    inputs: *monthly_inputs

  non_hourly_total:
    table: variables.non_hourly_totals
    name:
      charge = 'MONTHLY_RECOVERY': To recover in {billing_period}
      else: To distribute in {billing_period}
    value: amount
    unit: $
    formula: "{lines_amount} from the month's lines + {given_amount} of other amounts"
    parameters: [day_ahead_uplift]
    inputs:
      - step: non_hourly_amount
        by: [billing_period]
        where: (input.section like '4.8.1.%') = (step.charge = 'MONTHLY_RECOVERY')
      - step: shared_line
        by: [billing_period]
        where: >-
          case step.charge
          when 'MONTHLY_RECOVERY' then input.charge in ('RT_GCG', 'DA_GCG', 'DA_FCC')
          or (input.charge = 'DA_IOG' and step.day_ahead_uplift = 'monthly')
          else input.charge = 'IOG_OFFSET' or (input.charge = 'DA_IFC' and step.day_ahead_uplift = 'monthly')
          end

  non_hourly_amount:
    table: raw.non_hourly_amounts
    name: Under s. {section}
    value: amount
    unit: $
