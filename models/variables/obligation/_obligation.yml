anchors:
  - &resource_id {name: resource_id, data_type: varchar, description: The capacity resource.}
  - &obligation_period {name: obligation_period, data_type: varchar, description: "The season, such as 2024-summer."}
  - &trading_date {name: trading_date, data_type: date, description: The day.}
  - &billing_period {name: billing_period, data_type: varchar, description: "The month, such as 2024-07."}
  - &participant_id {name: participant_id, data_type: varchar, description: The market participant.}
  - &source_file {name: source_file, data_type: varchar, description: The input file.}
  - &source_line {name: source_line, data_type: integer, description: The line in it.}
  - &cacp {name: cacp, data_type: "decimal(20, 2)", description: "CACP, in $/MW-day."}
  - &held_mw {name: held_mw, data_type: "decimal(20, 3)", description: Held capacity.}
  - &window_hours {name: window_hours, data_type: integer, description: The hours in the day's availability window.}
  - &buyout_id {name: buyout_id, data_type: varchar, description: The buy-out.}
  - &cnpf {name: cnpf, data_type: "decimal(20, 10)", description: The month's non-performance factor.}

models:
  - name: capacity_movements
    description: Everything that adds to or takes from the capacity that a resource holds.
    data_tests: [grain: {arguments: {columns: [resource_id, obligation_period, kind, source_id]}}]
    config:
      meta:
        section: Ch. 7 ss. 18.8, 18.9; Ch. 9 s. 4.7J.3
    columns:
      - *resource_id
      - *obligation_period
      - {name: kind, data_type: varchar, description: "cleared, transfer_in, transfer_out or buyout."}
      - {name: source_id, data_type: varchar, description: The transfer or buy-out.}
      - *participant_id
      - name: effective_date
        data_type: date
        description: The first day on which it counts, within the obligation period.
      - {name: mw, data_type: "decimal(20, 3)", description: Negative if it takes capacity away.}
      - name: price
        data_type: decimal(20, 2)
        description: The $/MW-day at which this capacity first cleared. Null for a buy-out.
      - *source_file
      - *source_line
      - {name: price_source_file, data_type: varchar, description: The file that gave the price.}
      - {name: price_source_line, data_type: integer, description: Its line.}

  - name: held_capacity
    description: Cleared UCAP after transfers and buy-outs, on every day of the obligation period.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date]}}]
    config:
      meta:
        section: Ch. 11 (cleared UCAP)
    columns:
      - *resource_id
      - *trading_date
      - *billing_period
      - *obligation_period
      - *participant_id
      - {name: mw, data_type: "decimal(20, 3)", description: Held capacity.}

  - name: cacp
    description: >-
      CACP, the capacity auction clearing price, as the MW-weighted mean of the prices at which a resource's
      capacity cleared.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10; Ch. 7 s. 18.9.1A
        assumptions:
          - kind: reading
            text: >-
              A resource that holds capacity at several prices is settled at their MW-weighted mean, rounded
              to the cent.
            override: Give `price` in `obligations` and `transfers`.
    columns:
      - *resource_id
      - *trading_date
      - *obligation_period
      - name: priced_mw
        data_type: decimal(20, 3)
        description: Cleared UCAP and transfers in, less transfers out unless they leave nothing.
      - {name: daily_value, data_type: "decimal(20, 5)", description: Σ MW × price over the same movements.}
      - {name: price, data_type: "decimal(20, 2)", description: "CACP, in $/MW-day."}

  - name: cacp_h
    description: >-
      CACP_h, the clearing price of one window hour. Charges multiply by CACP and divide by the hours last, so
      it is never rounded in an amount.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
    columns:
      - *resource_id
      - *trading_date
      - *cacp
      - *window_hours
      - {name: price, data_type: "decimal(20, 10)", description: "CACP ÷ window hours in $/MWh, shown to ten places."}

  - name: cicap
    description: "CICAP, cleared ICAP: held capacity times the resource's ratio of ICAP to UCAP."
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10; Ch. 7 s. 18.8.2
    columns:
      - *resource_id
      - *trading_date
      - *obligation_period
      - *held_mw
      - {name: icap_part, data_type: "decimal(20, 3)", description: "The ratio's numerator: cleared ICAP, or 1."}
      - name: ucap_part
        data_type: decimal(20, 10)
        description: "Its denominator: cleared UCAP, the de-rating factor, or 1."
      - {name: mw, data_type: "decimal(20, 3)", description: "CICAP, to 0.001 MW."}

  - name: all_buyouts
    description: The buy-outs given, and those of the other season that a contingent one brings with it.
    data_tests: [grain: {arguments: {columns: [buyout_id, obligation_period]}}]
    config:
      meta:
        section: 2021 auction design s. 9.5
        assumptions:
          - kind: reading
            text: >-
              A buy-out of either season of a contingent obligation ends both if it takes effect before winter
              starts.

  - name: cboc
    description: CBOC, the capacity bought out.
    data_tests: [grain: {arguments: {columns: [buyout_id, obligation_period]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
    columns:
      - *buyout_id
      - *resource_id
      - *obligation_period
      - *participant_id
      - *billing_period
      - {name: accepted_date, data_type: date, description: The day that the IESO accepted it.}
      - {name: effective_date, data_type: date, description: The first day of the lower obligation.}
      - {name: mw, data_type: "decimal(20, 3)", description: CBOC.}
      - *source_file
      - *source_line
      - name: is_linked
        data_type: boolean
        description: Whether it follows from the buy-out of a contingent obligation's other season.

  - name: buyout_days
    description: >-
      The business days that a buy-out covers and on which the resource has a price, settled or not.
    data_tests: [grain: {arguments: {columns: [buyout_id, trading_date]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.3
    columns:
      - *buyout_id
      - *trading_date
      - *resource_id
      - *billing_period
      - *cacp
      - *cnpf
      - {name: price_per_mw, data_type: "decimal(20, 12)", description: "CACP × (1 − CNPF), which the formula of 2024 sums."}
      - *obligation_period

  - name: claw_back_days
    description: The business days on which a contingent obligation that is bought out was paid above its zone's price.
    data_tests: [grain: {arguments: {columns: [buyout_id, trading_date]}}]
    config:
      meta:
        section: 2021 auction design s. 9.5, Table 2
        assumptions:
          - kind: reading
            text: >-
              The days already paid are those before the buy-out takes effect, each at the contingent MW that it
              was paid for.
    columns:
      - *buyout_id
      - *trading_date
      - *resource_id
      - *obligation_period
      - {name: mw, data_type: "decimal(20, 3)", description: "CCO, up to the contingent award."}
      - {name: award_price, data_type: "decimal(20, 2)", description: "The award's price, in $/MW-day."}
      - {name: zonal_price, data_type: "decimal(20, 2)", description: "The zone's price, in $/MW-day."}
      - {name: excess, data_type: "decimal(20, 5)", description: MW × the difference.}

  - name: cnpf
    description: CNPF, the month's non-performance factor.
    data_tests: [grain: {arguments: {columns: [billing_period]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
    columns:
      - *billing_period
      - *obligation_period
      - {name: parameter, data_type: varchar, description: The parameter that sets it.}
      - {name: factor, data_type: "decimal(20, 10)", description: CNPF.}

  - name: ocmw
    description: OCMW, a generator import's over-committed capacity.
    data_tests: [grain: {arguments: {columns: [resource_id, obligation_period]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
    columns:
      - *resource_id
      - *obligation_period
      - {name: determined_date, data_type: date, description: The day of the IESO's determination.}
      - {name: mw, data_type: "decimal(20, 3)", description: OCMW.}
      - *source_file
      - *source_line

  - name: obligation_cuts
    description: >-
      The cut to an obligation after an over-commitment or an undisputed shortfall in an HDR's test.
    data_tests: [grain: {arguments: {columns: [resource_id, obligation_period]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.8.1; Ch. 7 s. 19.4.18
    columns:
      - *resource_id
      - *obligation_period
      - {name: reason, data_type: varchar, description: overcommitment or shortfall.}
      - {name: cut_date, data_type: date, description: The first day of the lower obligation.}
      - *held_mw
      - name: kept_mw
        data_type: decimal(20, 3)
        description: What the resource keeps on that day. Less than 1 MW is forfeited.
      - {name: mw, data_type: "decimal(20, 3)", description: The cut.}

  - name: daily_cco
    description: CCO on every day of the obligation period, where it is 0 too.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
    columns:
      - *resource_id
      - *trading_date
      - *billing_period
      - *obligation_period
      - *participant_id
      - *held_mw
      - {name: cut_mw, data_type: "decimal(20, 3)", description: The cut in force.}
      - {name: mw, data_type: "decimal(20, 3)", description: CCO.}

  - name: cco
    description: CCO, the capacity obligation, in each settled window hour in which it is positive.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
    columns:
      - *resource_id
      - *trading_date
      - {name: hour_ending, data_type: integer, description: "The hour, 1 to 24."}
      - *billing_period
      - *obligation_period
      - {name: mw, data_type: "decimal(20, 3)", description: CCO.}

  - name: obligation_days
    description: >-
      Each settled business day of a resource's obligation period, with the figures that hold all day.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.1
    columns:
      - *resource_id
      - *trading_date
      - *billing_period
      - *obligation_period
      - *participant_id
      - {name: cco_mw, data_type: "decimal(20, 3)", description: CCO.}
      - *cacp
      - *window_hours
      - *cnpf
      - {name: payment, data_type: "decimal(20, 5)", description: "The day's Σ CCO × CACP_h, unrounded."}
