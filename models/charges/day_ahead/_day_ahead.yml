anchors:
  - &billing_period {name: billing_period, data_type: varchar, description: "The month, such as 2007-06."}
  - &obligation_period
    name: obligation_period
    data_type: varchar
    description: Null, as only capacity lines have one.
  - &participant_id {name: participant_id, data_type: varchar, description: The market participant.}
  - &resource_id {name: resource_id, data_type: varchar, description: The intertie or delivery point.}
  - &charge {name: charge, data_type: varchar, description: "The charge's code, such as RT_IOG."}
  - &trading_date {name: trading_date, data_type: date, description: The day. Null on a line for a whole month.}
  - &hour_ending
    name: hour_ending
    data_type: integer
    description: The hour, 1 to 24. Null on a line for a whole month or day.
  - &source_id {name: source_id, data_type: varchar, description: The start or claim behind the line.}
  - &component {name: component, data_type: varchar, description: "Null, as no day-ahead line has parts."}
  - &line_id
    name: line_id
    data_type: varchar
    description: A hash of the columns that identify the line. It is the same in every run and release.
  - &rt_guarantee
    name: rt_guarantee
    data_type: decimal(20, 2)
    description: The real-time guarantee, paid or not.
  - &da_guarantee
    name: da_guarantee
    data_type: decimal(20, 2)
    description: The day-ahead guarantee, paid or not.
  - &rule_set
    name: rule_set
    data_type: varchar
    description: The row of `reference.rule_sets` that settles it. Null outside the charge's dates, where nothing is billed.
  - &amount
    name: amount
    data_type: decimal(20, 2)
    description: In dollars. Positive is paid to the participant, and negative is collected from it.
  - &fuel_cost {name: fuel_cost, data_type: "decimal(18, 2)", description: The combined guaranteed costs.}
  - &revenue
    name: revenue
    data_type: decimal(20, 5)
    description: The revenue, to five places. The amount uses the exact figure.
  - &withdrawn_mwh
    name: withdrawn_mwh
    data_type: decimal(20, 3)
    description: All the withdrawals that share the total.
  - &total_amount {name: total_amount, data_type: "decimal(20, 2)", description: The month's total.}
  - &mwh {name: mwh, data_type: "decimal(20, 3)", description: The participant's withdrawals at this delivery point.}

models:
  - name: rt_iog
    description: What an import is paid for an hour's loss against its real-time offer.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8A.2 (2006)
        formula: −min(0, Σ OP(EMP, MQSI, BE) ÷ 12), unless the day-ahead guarantee is larger
        assumptions:
          - kind: reading
            text: The two guarantees are compared after rounding, and a tie is paid as RT_IOG.
    columns:
      - *billing_period
      - *obligation_period
      - *participant_id
      - *resource_id
      - *charge
      - *trading_date
      - *hour_ending
      - *source_id
      - *component
      - *line_id
      - *rule_set
      - *rt_guarantee
      - *da_guarantee
      - *amount

  - name: da_iog
    description: What an import is paid for an hour's loss against its day-ahead offer.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8A.2A (2006)
        formula: −min(0, Σ OP(EMP, min(PDR_DQSI, DQSI), PDR_BE) ÷ 12), if larger than the real-time guarantee
    columns:
      - *billing_period
      - *obligation_period
      - *participant_id
      - *resource_id
      - *charge
      - *trading_date
      - *hour_ending
      - *source_id
      - *component
      - *line_id
      - *rule_set
      - *rt_guarantee
      - *da_guarantee
      - *amount

  - name: iog_offset
    description: The part of an import's guarantee that is taken back because the same participant or group exported.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8A.4 (2006)
        formula: −max(0, the guarantee paid − the same guarantee on QSI{adj})
        assumptions:
          - kind: reading
            text: >-
              A sharing group is pooled as one participant, and equal guarantees are ordered by participant, then
              intertie.
          - kind: reading
            text: >-
              By default a financially binding day-ahead import escapes the offset whichever guarantee it is paid,
              where the rule spares only its day-ahead one.
            override: Set `binding_import_keeps_rt_iog` to false.
          - kind: reading
            text: An import that is paid no guarantee absorbs none of the exports.
          - kind: reading
            text: Each import's offset is floored at 0 by itself.
    columns:
      - *billing_period
      - *obligation_period
      - *participant_id
      - *resource_id
      - *charge
      - *trading_date
      - *hour_ending
      - *source_id
      - *component
      - *line_id
      - *rule_set
      - name: pool
        data_type: varchar
        description: "Whose exports count: the sharing group, or else the participant."
      - {name: offset_order, data_type: integer, description: "The import's row in MI, from 1."}
      - {name: paid_stage, data_type: varchar, description: "The guarantee that is paid: real_time or day_ahead."}
      - {name: paid_amount, data_type: "decimal(20, 2)", description: That guarantee.}
      - {name: adjusted_profit, data_type: "decimal(18, 5)", description: "The sum of the intervals' OP on QSI{adj}."}
      - {name: adjusted_guarantee, data_type: "decimal(20, 2)", description: "The guarantee on QSI{adj}."}
      - *amount

  - name: da_ifc
    description: What an import pays for not flowing as it was scheduled the day before.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8B.2 (2006)
        formula: −Σ min(max(0, OP(Ontario EMP, DA_ISD, PDR_BE)), max(0, Ontario EMP) × DA_ISD) ÷ 12, unless exempt
    columns:
      - *billing_period
      - *obligation_period
      - *participant_id
      - *resource_id
      - *charge
      - *trading_date
      - *hour_ending
      - *source_id
      - *component
      - *line_id
      - *rule_set
      - name: is_exempt
        data_type: boolean
        description: Whether any row of the hour is exempt from the failure charge.
      - {name: failed_intervals, data_type: integer, description: The intervals with DA_ISD.}
      - {name: charge_rate, data_type: "decimal(18, 5)", description: "The sum of their charges, in $/h."}
      - *amount

  - name: rt_gcg
    description: What a real-time start is paid for the costs that its revenue did not cover.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7B (2006)
        formula: max(0, fuel cost − revenue), unless its time overlaps a day-ahead start's
        assumptions:
          - kind: reading
            text: >-
              Under s. 4.7B.4, a real-time start whose time overlaps that of a day-ahead start at its delivery
              point is paid nothing. Starts that only touch one interval are both paid.
    columns:
      - *billing_period
      - *obligation_period
      - *participant_id
      - *resource_id
      - *charge
      - *trading_date
      - *hour_ending
      - *source_id
      - *component
      - *line_id
      - *rule_set
      - *fuel_cost
      - *revenue
      - name: day_ahead_start_id
        data_type: varchar
        description: A day-ahead start whose time overlaps this real-time one's.
      - *amount

  - name: da_gcg
    description: What a day-ahead start is paid for the costs that its revenue did not cover.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7D (2006)
        formula: max(0, fuel cost + operating and maintenance costs − revenue)
    columns:
      - *billing_period
      - *obligation_period
      - *participant_id
      - *resource_id
      - *charge
      - *trading_date
      - *hour_ending
      - *source_id
      - *component
      - *line_id
      - *rule_set
      - *fuel_cost
      - {name: om_cost, data_type: "decimal(18, 2)", description: Operating and maintenance costs.}
      - *revenue
      - *amount

  - name: da_fcc
    description: What a generator is paid for fuel left unused when its day-ahead commitment was cancelled.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7E (2006)
        formula: the amount of a valid claim
        assumptions:
          - kind: reading
            text: A claim is paid once, on the last day of the month in which it was determined.
    columns:
      - *billing_period
      - *obligation_period
      - *participant_id
      - *resource_id
      - *charge
      - *trading_date
      - *hour_ending
      - *source_id
      - *component
      - *line_id
      - *rule_set
      - {name: determined_date, data_type: date, description: The day that the IESO ruled on the claim.}
      - {name: is_valid, data_type: boolean, description: Whether it found the claim valid.}
      - {name: claimed_amount, data_type: "decimal(18, 2)", description: The loss claimed.}
      - *amount

  - name: hourly_uplift
    description: A withdrawal's share of its hour's deficit.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 3.9.2 (2006)
        formula: −HUSA × MWh withdrawn ÷ the hour's withdrawals
    columns:
      - *billing_period
      - *obligation_period
      - *participant_id
      - *resource_id
      - *charge
      - *trading_date
      - *hour_ending
      - *source_id
      - *component
      - *line_id
      - *rule_set
      - {name: husa_amount, data_type: "decimal(20, 2)", description: HUSA.}
      - {name: mwh, data_type: "decimal(15, 3)", description: The withdrawal.}
      - *withdrawn_mwh
      - *amount

  - name: monthly_recovery
    description: A delivery point's share of the month's non-hourly costs.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.8.1 (2006)
        formula: >-
          −(RT_GCG + DA_GCG + DA_FCC + the other s. 4.8.1 amounts, and DA_IOG if monthly) × MWh withdrawn ÷ the
          month's withdrawals
    columns:
      - *billing_period
      - *obligation_period
      - *participant_id
      - *resource_id
      - *charge
      - *trading_date
      - *hour_ending
      - *source_id
      - *component
      - *line_id
      - *rule_set
      - *total_amount
      - *mwh
      - *withdrawn_mwh
      - *amount

  - name: monthly_distribution
    description: A delivery point's share of the month's non-hourly proceeds.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.8.2 (2006)
        formula: >-
          (the other s. 4.8.2 amounts − IOG_OFFSET, and − DA_IFC if monthly) × MWh withdrawn ÷ the month's
          withdrawals
    columns:
      - *billing_period
      - *obligation_period
      - *participant_id
      - *resource_id
      - *charge
      - *trading_date
      - *hour_ending
      - *source_id
      - *component
      - *line_id
      - *rule_set
      - *total_amount
      - *mwh
      - *withdrawn_mwh
      - *amount
