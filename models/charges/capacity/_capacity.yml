anchors:
  - &billing_period {name: billing_period, data_type: varchar, description: "The month, such as 2024-07."}
  - &obligation_period {name: obligation_period, data_type: varchar, description: "The season, such as 2024-summer."}
  - &participant_id {name: participant_id, data_type: varchar, description: The market participant.}
  - &resource_id
    name: resource_id
    data_type: varchar
    description: The capacity resource, delivery point or intertie.
  - &charge {name: charge, data_type: varchar, description: "The charge's code, such as CAAP."}
  - &trading_date {name: trading_date, data_type: date, description: The day. Null on a line for a whole month.}
  - &hour_ending
    name: hour_ending
    data_type: integer
    description: The hour, 1 to 24. Null on a line for a whole month or day.
  - &source_id {name: source_id, data_type: varchar, description: "The buy-out, start or claim behind the line."}
  - &component {name: component, data_type: varchar, description: Tells apart the lines of one source or load.}
  - &line_id
    name: line_id
    data_type: varchar
    description: A hash of the columns that identify the line. It is the same in every run and release.
  - &rule_set
    name: rule_set
    data_type: varchar
    description: The row of `reference.rule_sets` that settles it. Null outside the charge's dates, where nothing is billed.
  - &amount
    name: amount
    data_type: decimal(20, 2)
    description: In dollars. Positive is paid to the participant, and negative is collected from it.
  - &caap_amount {name: caap_amount, data_type: "decimal(20, 2)", description: The month's CAAP.}
  - &cacp {name: cacp, data_type: "decimal(20, 2)", description: "CACP, in $/MW-day."}
  - &window_hours {name: window_hours, data_type: integer, description: The hours in the day's availability window.}
  - &cnpf {name: cnpf, data_type: "decimal(20, 10)", description: The month's non-performance factor.}
  - &is_missing
    name: is_missing
    data_type: boolean
    description: Whether there is no meter, or a meter's readings are not complete.
  - &hdrdc_mwh {name: hdrdc_mwh, data_type: "decimal(20, 3)", description: HDRDC.}
  - &is_market_total
    name: is_market_total
    data_type: boolean
    description: Whether the cost comes from `market_totals`.
  - &source_file {name: source_file, data_type: varchar, description: The input file.}
  - &source_line {name: source_line, data_type: integer, description: The line in it.}

models:
  - name: caap
    description: What a resource is paid for holding an obligation in a month.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.1
        formula: Σ CCO × CACP_h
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
      - {name: business_days, data_type: integer, description: The month's business days.}
      - {name: cco_mw_days, data_type: "decimal(20, 3)", description: CCO summed over them.}
      - {name: unrounded_amount, data_type: "decimal(20, 5)", description: Σ CCO × CACP over them.}
      - *amount

  - name: caac
    description: >-
      What a resource pays for offering or bidding less than its obligation on a day. Demand response is
      assessed on standby days only.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.1
        formula: −Σ max(0, CCO − DREBQ or CAEO) × CACP_h × CNPF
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
      - name: shortfall_mwh
        data_type: decimal(20, 3)
        description: Σ max(0, CCO − DREBQ or CAEO) over the window.
      - *cacp
      - *window_hours
      - *cnpf
      - {name: is_assessed, data_type: boolean, description: False for demand response with no standby notice.}
      - {name: amount_if_assessed, data_type: "decimal(20, 2)", description: "The formula's result, assessed or not."}
      - *amount

  - name: cadc
    description: >-
      What a C&I HDR pays for a window hour in which it did not follow its activation, unless that
      was excused.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.2
        formula: −DRSQty × CACP_h × CNPF
        assumptions:
          - kind: reading
            text: By default a capacity test brings no dispatch charge, since failing it brings CACC and CAIPA.
            override: Set `dispatch_charge_in_capacity_tests`.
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
      - {name: failed_intervals, data_type: integer, description: How many of the twelve intervals failed.}
      - {name: dispatch_charge_applies, data_type: boolean, description: The parameter that can turn the charge off.}
      - {name: drsqty_mw, data_type: "decimal(20, 6)", description: "DRSQty, shown to six places."}
      - *cacp
      - *window_hours
      - *cnpf
      - {name: kind, data_type: varchar, description: The kind of activation.}
      - {name: dispatch_charge_quantity, data_type: varchar, description: Which of the next two is charged.}
      - {name: amount_on_withdrawal, data_type: "decimal(20, 2)", description: The charge if DRSQty is the scheduled withdrawal.}
      - {name: amount_on_curtailment, data_type: "decimal(20, 2)", description: The charge if it is the scheduled curtailment.}
      - *amount

  - name: caadm
    description: >-
      A virtual HDR or a generator import loses the month's availability payment if it fails to give the IESO
      its data. For a generator import, that includes the data of a capacity test (Ch. 7 s. 19.9B.8).
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.3
        formula: −CAAP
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
      - *caap_amount
      - *amount

  - name: cacc
    description: >-
      A resource loses the availability payment of a month in which it fails a capacity test, once however
      many it fails.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.4
        formula: −CAAP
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
      - {name: failed_tests, data_type: integer, description: The month's failed tests.}
      - *caap_amount
      - name: capacity_charge_uses_cnpf
        data_type: boolean
        description: The parameter that multiplies the charge by CNPF.
      - {name: multiplier, data_type: "decimal(20, 10)", description: "1, or CNPF under that parameter."}
      - *amount

  - name: cacif
    description: >-
      A generator import loses the availability payment of a month in which it fails an import call, once
      however many it fails.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.7
        formula: −CAAP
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
      - {name: failed_calls, data_type: integer, description: The month's failed hours.}
      - *caap_amount
      - *amount

  - name: cacd
    description: What a generator import pays for capacity that was also committed elsewhere.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.8
        formula: −1.5 × Σ OCMW × CACP_h
        assumptions:
          - kind: reading
            text: >-
              Every settled month of the obligation period is charged, on the whole OCMW even where the
              resource holds less.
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
      - {name: deficiency_multiplier, data_type: "decimal(20, 10)", description: "1.5, unless overridden."}
      - {name: ocmw_mw, data_type: "decimal(20, 3)", description: OCMW.}
      - {name: cacp_total, data_type: "decimal(20, 2)", description: CACP summed over the month's business days.}
      - *amount

  - name: adjusted_payments
    description: CAAP × UCAP Adjustment, in each month of an HDR that has a shortfall.
    data_tests: [grain: {arguments: {columns: [resource_id, billing_period]}}]
    config:
      meta:
        section: Ch. 9 ss. 4.7J.2.9, 4.7J.6
    columns:
      - *resource_id
      - *billing_period
      - *obligation_period
      - *participant_id
      - *caap_amount
      - {name: ucap_adjustment, data_type: "decimal(20, 6)", description: "The UCAP Adjustment, from 0 to 1."}
      - {name: is_adjusted_month, data_type: boolean, description: Whether CAIPA covers the month.}
      - {name: is_in_true_up, data_type: boolean, description: Whether CAACT counts it.}
      - {name: adjustment_amount, data_type: "decimal(20, 2)", description: "Their product, rounded to the cent."}

  - name: caipa
    description: >-
      Takes back the part of an HDR's payment that its test did not bear out, less the availability charges
      that it already paid.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.9
        formula: −max(0, CAAP × UCAP Adjustment + CAAC)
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
      - *caap_amount
      - {name: ucap_adjustment, data_type: "decimal(20, 6)", description: "The UCAP Adjustment, from 0 to 1."}
      - name: adjustment_amount
        data_type: decimal(20, 2)
        description: CAAP × UCAP Adjustment, rounded to the cent.
      - {name: caac_amount, data_type: "decimal(20, 2)", description: The month's CAAC.}
      - *amount

  - name: caboc_2024
    description: What each day of every buy-out costs a MW by the formula of MR-00477, in force or not.
    data_tests: [grain: {arguments: {columns: [buyout_id, trading_date]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.3
        formula: 50% × Σ CBOC × CACP_h × (1 − CNPF)
    columns: &caboc_version
      - &buyout_id {name: buyout_id, data_type: varchar, description: The buy-out.}
      - &buyout_day {name: trading_date, data_type: date, description: A business day that it covers.}
      - &daily_term {name: daily_term, data_type: varchar, description: "What is summed for each day, in words."}
      - &day_price {name: price_per_mw, data_type: "decimal(20, 12)", description: Its value on the day.}

  - name: caboc_2026
    description: The same by the formula that was reported for 2026-summer.
    data_tests: [grain: {arguments: {columns: [buyout_id, trading_date]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.3, as reported
        formula: −50% × Σ CBOC × CACP_h
    columns: *caboc_version

  - name: caboc_days
    description: The days of every buy-out, under each version of the formula.
    data_tests: [grain: {arguments: {columns: [buyout_id, trading_date, buyout_rule]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.3
    columns:
      - *buyout_id
      - *buyout_day
      - &buyout_rule {name: buyout_rule, data_type: varchar, description: "The version, such as 2026 for `caboc_2026`."}
      - *obligation_period
      - *resource_id
      - *billing_period
      - *cacp
      - *cnpf
      - *daily_term
      - *day_price

  - name: caboc_versions
    description: Every buy-out's charge under each version of the formula, in force or not.
    data_tests: [grain: {arguments: {columns: [buyout_id, obligation_period, buyout_rule]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.3
    columns:
      - *buyout_id
      - *obligation_period
      - *buyout_rule
      - *daily_term
      - {name: price_per_mw, data_type: "decimal(20, 12)", description: That term summed over its days.}
      - *amount

  - name: caboc
    description: What a resource pays to give up an obligation, on the day that the IESO accepts it.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.3
        formula: >-
          the version that `buyout_rule` names. A contingent obligation adds a claw-back, −Σ MW × max(0, its price −
          the zone's) over the business days already paid
        assumptions:
          - kind: reading
            text: >-
              By default the sum runs to the end of the buy-out's obligation period, where the rule says commitment
              period. Run to that, it adds the winter's days on which the resource has a CACP, unless a buy-out of
              the winter already covers as many MW on them.
            override: Set `buyout_span` to `commitment_period`.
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
      - {name: buyout_share, data_type: "decimal(20, 10)", description: "0.5, unless overridden."}
      - {name: cboc_mw, data_type: "decimal(20, 3)", description: CBOC.}
      - {name: business_days, data_type: integer, description: The business days covered.}
      - {name: price_per_mw, data_type: "decimal(20, 12)", description: The daily term summed over them. Null for a claw-back.}
      - *buyout_rule
      - *daily_term
      - *amount

  - name: catap
    description: What an HDR is paid for an hour of a dispatch test.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 ss. 4.7J.5.1, 4.7J.5.3
        formula: HDRTAPR × HDRDC
        assumptions:
          - kind: reading
            text: >-
              By default an hour whose measurement is missing earns nothing, and the test's other hours stand
              (s. 4.7J.5.3). Ch. 7 s. 19.4.16 can be read to void them all.
            override: Set `missing_hour_voids_dispatch_test`.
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
      - *is_missing
      - {name: hdrtapr, data_type: "decimal(20, 2)", description: "HDRTAPR, in $/MWh."}
      - *hdrdc_mwh
      - {name: is_void, data_type: boolean, description: Whether a missing hour voids the whole test.}
      - *amount

  - name: caeop
    description: What an HDR is paid for an hour of an emergency activation.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 ss. 4.7J.5.2, 4.7J.5.3
        formula: max(0, HDRBP − max(0, the energy price)) × HDRDC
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
      - *is_missing
      - {name: hdrbp, data_type: "decimal(20, 2)", description: "HDRBP, in $/MWh."}
      - {name: hoep, data_type: "decimal(20, 2)", description: "The same as `energy_price`, under the name that it had until April 2025."}
      - *hdrdc_mwh
      - {name: energy_price, data_type: "decimal(20, 2)", description: "The hour's energy price, in $/MWh."}
      - {name: price_name, data_type: varchar, description: Which price that is.}
      - {name: price_source, data_type: varchar, description: "hourly_prices, or the value of `emergency_price`."}
      - *amount

  - name: closing_months
    description: The last month of each settled obligation period, in which the true-ups fall.
    data_tests: [grain: {arguments: {columns: [resource_id, obligation_period]}}]
    config:
      contract: {enforced: false}
      meta:
        section: Ch. 9 ss. 4.7J.6, 4.7J.7

  - name: running_true_ups
    description: Both true-ups as they stand at the end of each month. CAACT and CACT are those of the last.
    data_tests: [grain: {arguments: {columns: [resource_id, billing_period]}}]
    config:
      contract: {enforced: false}
      meta:
        section: Ch. 9 ss. 4.7J.6, 4.7J.7

  - name: caact
    description: >-
      Gives back availability charges, in a period's last month, as far as offers beyond the obligation have
      earned them.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.6
        formula: max(0, min(−Σ (CAAC + CAIPA + CAAP × UCAP Adjustment), Σ max(0, RAC − CCO) × CACP_h × CNPF))
        assumptions:
          - kind: reading
            text: >-
              By default CAAP × UCAP Adjustment counts only in the months that CAIPA covers, where the rule sums it
              over all. Either way the true-up is never below 0.
            override: Set `true_up_adjusts_every_month`.
          - kind: reading
            text: >-
              Both true-ups cover the availability charges of suppliers (s. 4.7J.2.1B) as part of s. 4.7J.2.1.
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
      - {name: caac_amount, data_type: "decimal(20, 2)", description: The period's CAAC.}
      - {name: caipa_amount, data_type: "decimal(20, 2)", description: The period's CAIPA.}
      - name: adjustment_amount
        data_type: decimal(20, 2)
        description: CAAP × UCAP Adjustment over the months in which it counts.
      - {name: owed_amount, data_type: "decimal(20, 2)", description: The most that can be given back.}
      - name: earned_amount
        data_type: decimal(20, 2)
        description: What the surplus earned, on standby days or not.
      - *amount

  - name: cact
    description: >-
      Keeps a period's charges from exceeding its payments. CADC, CABOC, CATAP and CAEOP are outside it.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.7
        formula: −min(0, Σ (CAAP + CAACT + CAAC + CAADM + CACC + CACIF + CACD + CAIPA))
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
      - {name: payments_amount, data_type: "decimal(20, 2)", description: The period's CAAP and CAACT.}
      - name: charges_amount
        data_type: decimal(20, 2)
        description: Its CAAC, CAADM, CACC, CACIF, CACD and CAIPA.
      - *amount

  - name: capacity_cost
    description: >-
      What the uplift recovers in each month: the net of the other thirteen charges, or the market's total
      where it is given.
    data_tests: [grain: {arguments: {columns: [billing_period]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.8
    columns:
      - *billing_period
      - *obligation_period
      - *is_market_total
      - {name: amount, data_type: "decimal(20, 2)", description: The cost. Positive when resources were paid.}
      - {name: market_class_a_cost, data_type: "decimal(20, 2)", description: "Class A's part, from `market_totals`."}
      - {name: market_class_b_mwh, data_type: "decimal(20, 3)", description: "The Class B load, from `market_totals`."}
      - *source_file
      - *source_line

  - name: cau
    description: >-
      Recovers the month's capacity cost from loads. Class A pays by peak demand factor, and Class B and Fort
      Frances share the rest by volume.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.8
        formula: >-
          Class A: −cost × PDF × days in Class A ÷ days. Others: −(cost − Class A's part) × volume ÷ Class B
          load
        assumptions:
          - kind: assumed
            text: >-
              A Class B load's volume is max(0, AQEW + EGEI − GA_AQEW − PGS). The equation is lost from the
              published text, which lists only its terms.
            override: Give the net volume as `aqew_mwh` in `loads`.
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
      - {name: capacity_cost, data_type: "decimal(20, 2)", description: The month's cost.}
      - *is_market_total
      - {name: peak_demand_factor, data_type: "decimal(12, 10)", description: A Class A load's PDF.}
      - {name: class_a_days, data_type: integer, description: Its days in Class A.}
      - {name: month_days, data_type: integer, description: The month's days.}
      - {name: class_b_cost, data_type: "decimal(20, 2)", description: The cost less Class A's part.}
      - {name: volume_mwh, data_type: "decimal(20, 3)", description: The load's volume. 0 for Class A.}
      - name: class_b_load_mwh
        data_type: decimal(20, 3)
        description: The volume of all Class B and Fort Frances loads.
      - *source_file
      - *source_line
      - *amount
