models:
  - name: drebq
    description: DREBQ, the capacity that an HDR or a dispatchable load made available by its bids.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 ss. 3.1.10, 4.7J.2.1A
        assumptions:
          - kind: reading
            text: Hours outside the availability window count toward an HDR's {hdr_consecutive_hours} consecutive hours.
        steps:
          drebq:
            name: DREBQ
            value: mw
            unit: MW
            formula:
              basis = 'no_bid': no bid that counts was kept from day-ahead to real time
              basis = 'short_run': >-
                the bid of {bid_mw} MW stood for only {consecutive_hours} of the {hdr_consecutive_hours} hours in a row
                that are needed
              basis = 'registered': min({bid_mw} bid, {carc_mw} registered)
              basis = 'bid': the bid
            assumed_when: needs_hours_outside_window
            parameters:
              bid_price_floor: "true"
              max_market_price: "true"
              hdr_consecutive_hours: step.basis = 'short_run' or step.needs_hours_outside_window
            inputs:
              - {step: hourly_quantity, by: [resource_id, trading_date, hour_ending]}
              - {step: carc, by: [resource_id, billing_period]}
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: bid_mw, data_type: "decimal(20, 3)", description: The hour's quantity.}
      - name: consecutive_hours
        data_type: integer
        description: The length of the run of hours with a positive quantity that it lies in.
      - {name: carc_mw, data_type: "decimal(20, 3)", description: "CARC, where one is registered."}
      - {name: mw, data_type: "decimal(20, 3)", description: DREBQ.}
      - name: basis
        data_type: varchar
        description: bid, registered (the lesser of the bid and CARC), no_bid or short_run.
      - name: needs_hours_outside_window
        data_type: boolean
        description: Whether an HDR's run of hours is long enough only with those outside the window.
