anchors:
  - &trading_date {name: trading_date, data_type: date, description: The day.}
  - &hour_ending {name: hour_ending, data_type: integer, description: "The hour, 1 to 24."}
  - &interval_number {name: interval_number, data_type: integer, description: "The five-minute interval, 1 to 12."}
  - &price {name: price, data_type: "decimal(12, 2)", description: In $/MWh.}
  - &source_file {name: source_file, data_type: varchar, description: The input file.}
  - &source_line {name: source_line, data_type: integer, description: The line in it.}
  - &participant_id {name: participant_id, data_type: varchar, description: The market participant.}
  - &intertie {name: intertie, data_type: varchar, description: The intertie.}
  - &quantity_mw
    name: quantity_mw
    data_type: decimal(12, 3)
    description: All the MW offered at this price or less.
  - &mw {name: mw, data_type: "decimal(12, 3)", description: The scheduled quantity.}
  - &pool
    name: pool
    data_type: varchar
    description: "Whose exports count: the sharing group, or else the participant."
  - &intertie_price {name: price, data_type: "decimal(12, 2)", description: EMP at the intertie.}
  - &pdr_dqsi_mw {name: pdr_dqsi_mw, data_type: "decimal(12, 3)", description: PDR_DQSI.}
  - &dqsi_mw {name: dqsi_mw, data_type: "decimal(12, 3)", description: DQSI.}
  - &billing_period {name: billing_period, data_type: varchar, description: "The month, such as 2007-06."}
  - &paid_stage
    name: paid_stage
    data_type: varchar
    description: "The guarantee that is paid: real_time or day_ahead."
  - &paid_amount {name: paid_amount, data_type: "decimal(20, 2)", description: That guarantee.}
  - &cost {name: cost, data_type: "decimal(18, 5)", description: "The cost of `mw` along the offer, in $/h."}
  - &profit {name: profit, data_type: "decimal(18, 5)", description: "OP on `mw`, in $/h."}
  - &ontario_price {name: price, data_type: "decimal(12, 2)", description: EMP in Ontario.}
  - &start_id {name: start_id, data_type: varchar, description: The start.}
  - &delivery_point {name: delivery_point, data_type: varchar, description: The generator's delivery point.}
  - &obligation_period {name: obligation_period, data_type: varchar, description: The season whose parameters apply.}
  - &day_ahead_uplift
    name: day_ahead_uplift
    data_type: varchar
    description: "The parameter in force: hourly or monthly."
  - &withdrawn_mwh
    name: withdrawn_mwh
    data_type: decimal(20, 3)
    description: All the withdrawals that share the total.

models:
  - name: emp
    description: EMP, the energy market price of each interval.
    data_tests: [grain: {arguments: {columns: [location, trading_date, hour_ending, interval_number]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8A.2 (2006)
    columns:
      - {name: location, data_type: varchar, description: "ONTARIO, or an intertie."}
      - *trading_date
      - *hour_ending
      - *interval_number
      - *price
      - *source_file
      - *source_line

  - name: offer_curves
    description: Each pair of each import's offers, with the cost of the pairs below it.
    data_tests: [grain: {arguments: {columns: [participant_id, intertie, trading_date, hour_ending, stage, quantity_mw]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8A.2 (2006)
    columns:
      - *participant_id
      - *intertie
      - *trading_date
      - *hour_ending
      - {name: stage, data_type: varchar, description: "real_time for BE, or day_ahead for PDR_BE."}
      - {name: from_mw, data_type: "decimal(12, 3)", description: "The quantity of the pair below, or 0."}
      - *quantity_mw
      - *price
      - {name: price_below, data_type: "decimal(12, 2)", description: The price of the pair below.}
      - {name: cost_below, data_type: "decimal(18, 5)", description: "The cost of `from_mw`, in $/h."}
      - *source_file
      - *source_line

  - name: be
    description: BE, the pairs of an import's real-time offer.
    data_tests: [grain: {arguments: {columns: [participant_id, intertie, trading_date, hour_ending, quantity_mw]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8A.2 (2006)
    columns:
      - *participant_id
      - *intertie
      - *trading_date
      - *hour_ending
      - *quantity_mw
      - *price
      - *source_file
      - *source_line

  - name: pdr_be
    description: PDR_BE, the pairs of an import's offer into the pre-dispatch of record.
    data_tests: [grain: {arguments: {columns: [participant_id, intertie, trading_date, hour_ending, quantity_mw]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.2B.5 (2006)
    columns:
      - *participant_id
      - *intertie
      - *trading_date
      - *hour_ending
      - *quantity_mw
      - *price
      - *source_file
      - *source_line

  - name: pdr_dqsi
    description: PDR_DQSI, the import scheduled in the pre-dispatch of record, where it is not 0.
    data_tests: [grain: {arguments: {columns: [participant_id, intertie, trading_date, hour_ending, interval_number]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.2A (2006)
    columns:
      - *participant_id
      - *intertie
      - *trading_date
      - *hour_ending
      - *interval_number
      - *mw
      - *source_file
      - *source_line

  - name: dqsi
    description: DQSI, the import in the real-time constrained schedule, where it is not 0.
    data_tests: [grain: {arguments: {columns: [participant_id, intertie, trading_date, hour_ending, interval_number]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8A.2A (2006)
    columns:
      - *participant_id
      - *intertie
      - *trading_date
      - *hour_ending
      - *interval_number
      - *mw
      - *source_file
      - *source_line

  - name: mqsi
    description: MQSI, the import in the real-time market schedule, where it is not 0.
    data_tests: [grain: {arguments: {columns: [participant_id, intertie, trading_date, hour_ending, interval_number]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8A.2 (2006)
    columns:
      - *participant_id
      - *intertie
      - *trading_date
      - *hour_ending
      - *interval_number
      - *mw
      - *source_file
      - *source_line

  - name: mqsw
    description: MQSW, the export in the real-time market schedule, where it is not 0.
    data_tests: [grain: {arguments: {columns: [participant_id, intertie, trading_date, hour_ending, interval_number]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8A.4 (2006)
    columns:
      - *participant_id
      - *intertie
      - *trading_date
      - *hour_ending
      - *interval_number
      - *pool
      - *mw
      - *source_file
      - *source_line

  - name: operating_profits
    description: OP of each guarantee, in each interval with MQSI or PDR_DQSI.
    data_tests: [grain: {arguments: {columns: [participant_id, intertie, trading_date, hour_ending, interval_number]}}]
    config:
      meta:
        section: Ch. 9 ss. 3.8A.2, 3.8A.2A (2006)
    columns:
      - *participant_id
      - *intertie
      - *trading_date
      - *hour_ending
      - *interval_number
      - *intertie_price
      - {name: mqsi_mw, data_type: "decimal(12, 3)", description: MQSI.}
      - {name: rt_cost, data_type: "decimal(18, 5)", description: "The cost of MQSI along BE, in $/h."}
      - {name: rt_profit, data_type: "decimal(18, 5)", description: "OP(EMP, MQSI, BE), in $/h."}
      - *pdr_dqsi_mw
      - *dqsi_mw
      - {name: delivered_mw, data_type: "decimal(12, 3)", description: The lesser of the two.}
      - {name: da_cost, data_type: "decimal(18, 5)", description: "Its cost along PDR_BE, in $/h."}
      - {name: da_profit, data_type: "decimal(18, 5)", description: "Its OP, in $/h."}
      - *source_file
      - *source_line

  - name: import_guarantees
    description: Both guarantees of each import, and which is paid.
    data_tests: [grain: {arguments: {columns: [participant_id, intertie, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8A.1 (2006)
    columns:
      - *billing_period
      - *participant_id
      - *intertie
      - *trading_date
      - *hour_ending
      - *pool
      - {name: has_mqsi, data_type: boolean, description: Whether any interval has MQSI.}
      - {name: has_pdr_dqsi, data_type: boolean, description: Whether any interval has PDR_DQSI.}
      - {name: is_binding, data_type: boolean, description: Whether any row of the hour is financially binding.}
      - name: is_exempt
        data_type: boolean
        description: Whether any row of the hour is exempt from the failure charge.
      - name: is_valued
        data_type: boolean
        description: Whether each interval has the price and offer that it needs. If not, the run is refused.
      - {name: rt_profit, data_type: "decimal(18, 5)", description: The sum of the intervals' real-time OP.}
      - {name: rt_guarantee, data_type: "decimal(20, 2)", description: "The real-time guarantee, paid or not."}
      - {name: da_profit, data_type: "decimal(18, 5)", description: The sum of the intervals' day-ahead OP.}
      - {name: da_guarantee, data_type: "decimal(20, 2)", description: "The day-ahead guarantee, paid or not."}
      - *paid_stage
      - *paid_amount

  - name: eim
    description: >-
      EIM, a participant's real-time guarantees at all interties, before a larger day-ahead one replaces any.
    data_tests: [grain: {arguments: {columns: [participant_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8A.2 (2006)
    columns:
      - *participant_id
      - *trading_date
      - *hour_ending
      - {name: amount, data_type: "decimal(20, 2)", description: In dollars.}

  - name: mi
    description: MI, the guarantees that a pool's exports offset, smallest first. An hour with no exports has none.
    data_tests: [grain: {arguments: {columns: [participant_id, intertie, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8A.4 (2006)
    columns:
      - *participant_id
      - *intertie
      - *trading_date
      - *hour_ending
      - *pool
      - {name: offset_order, data_type: integer, description: "The import's row in MI, from 1."}
      - *paid_stage
      - *paid_amount
      - {name: obligation_period, data_type: varchar, description: The season whose parameters apply.}
      - name: is_binding
        data_type: boolean
        description: Whether it is a binding day-ahead import, which is here only if `binding_import_keeps_rt_iog` is false.

  - name: qsi_adj
    description: QSI{adj}, what is left of each import in MI once its pool's exports are set against it.
    data_tests: [grain: {arguments: {columns: [participant_id, intertie, trading_date, hour_ending, interval_number]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8A.4 (2006)
    columns:
      - *participant_id
      - *intertie
      - *trading_date
      - *hour_ending
      - *interval_number
      - *pool
      - {name: own_mw, data_type: "decimal(12, 3)", description: The quantity of the guarantee paid.}
      - {name: running_mw, data_type: "decimal(18, 3)", description: That of this import and those before it in MI.}
      - {name: exported_mw, data_type: "decimal(18, 3)", description: The pool's MQSW at all interties.}
      - {name: mw, data_type: "decimal(12, 3)", description: "QSI{adj}."}
      - *intertie_price
      - *cost
      - *profit
      - *source_file
      - *source_line

  - name: da_isd
    description: DA_ISD, the day-ahead import that was not scheduled in real time, where it is not 0.
    data_tests: [grain: {arguments: {columns: [participant_id, intertie, trading_date, hour_ending, interval_number]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8B.2 (2006)
    columns:
      - *participant_id
      - *intertie
      - *trading_date
      - *hour_ending
      - *interval_number
      - *pdr_dqsi_mw
      - *dqsi_mw
      - {name: mw, data_type: "decimal(12, 3)", description: DA_ISD.}
      - *ontario_price
      - *source_file
      - *source_line
      - *cost
      - *profit
      - name: charge_rate
        data_type: decimal(18, 5)
        description: That OP, kept between 0 and the value of `mw`, in $/h.

  - name: start_intervals
    description: The revenue of a start in each interval from synchronization to the end of its minimum run-time.
    data_tests: [grain: {arguments: {columns: [start_id, trading_date, hour_ending, interval_number]}}]
    config:
      meta:
        section: Ch. 9 ss. 4.7B.1.1, 4.7D.1.1 (2006)
    columns:
      - *start_id
      - *delivery_point
      - *trading_date
      - *hour_ending
      - *interval_number
      - {name: mlp_mw, data_type: "decimal(12, 3)", description: The minimum loading point.}
      - {name: aqei_mwh, data_type: "decimal(15, 3)", description: AQEI.}
      - {name: allocated_mwh, data_type: "decimal(15, 3)", description: Physical allocation data.}
      - {name: reserve_credit, data_type: "decimal(18, 2)", description: Operating reserve amounts.}
      - {name: cmsc, data_type: "decimal(18, 2)", description: The credit for being constrained on.}
      - *ontario_price
      - {name: is_missing, data_type: boolean, description: "Whether the interval has no row, and so counts as 0."}
      - *source_file
      - *source_line
      - name: counted_mw
        data_type: decimal(20, 3)
        description: 12 × the energy, up to the minimum loading point.
      - {name: revenue_rate, data_type: "decimal(28, 5)", description: "12 × the interval's revenue, in $/h."}

  - name: start_revenues
    description: The costs and the revenue of each start.
    data_tests: [grain: {arguments: {columns: [start_id]}}]
    config:
      meta:
        section: Ch. 9 ss. 4.7B.1, 4.7D.1 (2006)
        assumptions:
          - kind: reading
            text: >-
              An interval that a start overlaps only in part counts in full, and the whole start belongs to the day
              that it synchronized.
    columns:
      - *start_id
      - *billing_period
      - *participant_id
      - *delivery_point
      - {name: trading_date, data_type: date, description: The day that it synchronized.}
      - {name: guarantee, data_type: varchar, description: day_ahead or real_time.}
      - {name: synchronized_at, data_type: timestamp, description: When it synchronized.}
      - {name: run_ends_at, data_type: timestamp, description: The end of its minimum run-time.}
      - {name: fuel_cost, data_type: "decimal(18, 2)", description: The combined guaranteed costs.}
      - {name: om_cost, data_type: "decimal(18, 2)", description: Operating and maintenance costs.}
      - name: day_ahead_start_id
        data_type: varchar
        description: A day-ahead start whose time overlaps this real-time one's.
      - {name: intervals, data_type: integer, description: The intervals that it overlaps.}
      - {name: missing_intervals, data_type: integer, description: Those with no row.}
      - {name: revenue_rate, data_type: "decimal(28, 5)", description: "12 × the revenue, exactly."}
      - name: revenue
        data_type: decimal(20, 5)
        description: The revenue, to five places. The amount uses the exact figure.
      - *source_file
      - *source_line

  - name: husa
    description: HUSA, the hour's deficit that the hourly uplift recovers.
    data_tests: [grain: {arguments: {columns: [trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 3.9.1 (2006)
        assumptions:
          - kind: reading
            text: >-
              The rule subtracts DA_IFC, which is itself negative. It is subtracted as a magnitude, so that a
              failure charge lowers the uplift.
    columns:
      - *billing_period
      - *obligation_period
      - *trading_date
      - *hour_ending
      - *day_ahead_uplift
      - {name: market_amount, data_type: "decimal(20, 2)", description: The hour's `market_amounts`.}
      - {name: rt_iog_amount, data_type: "decimal(20, 2)", description: The hour's RT_IOG.}
      - name: da_iog_amount
        data_type: decimal(20, 2)
        description: The hour's DA_IOG, left out if the uplift is monthly.
      - name: da_ifc_amount
        data_type: decimal(20, 2)
        description: The hour's DA_IFC, left out if the uplift is monthly.
      - *withdrawn_mwh
      - {name: amount, data_type: "decimal(20, 2)", description: HUSA.}

  - name: non_hourly_totals
    description: What each month recovers, and what it distributes.
    data_tests: [grain: {arguments: {columns: [billing_period, charge]}}]
    config:
      meta:
        section: Ch. 9 s. 4.8 (2006)
    columns:
      - *billing_period
      - *obligation_period
      - {name: charge, data_type: varchar, description: MONTHLY_RECOVERY or MONTHLY_DISTRIBUTION.}
      - *day_ahead_uplift
      - {name: lines_amount, data_type: "decimal(20, 2)", description: "What the lines paid out, or collected."}
      - {name: given_amount, data_type: "decimal(20, 2)", description: The month's `non_hourly_amounts`.}
      - *withdrawn_mwh
      - {name: amount, data_type: "decimal(20, 2)", description: "Their sum, which is not negative."}
