anchors:
  - &resource_id {name: resource_id, data_type: varchar, description: The capacity resource.}
  - &trading_date {name: trading_date, data_type: date, description: The day.}
  - &hour_ending {name: hour_ending, data_type: integer, description: "The hour, 1 to 24."}
  - &price_name {name: price_name, data_type: varchar, description: What the price is called.}
  - &price {name: price, data_type: "decimal(20, 2)", description: In $/MWh. Null if the hour has none.}
  - &source_line {name: source_line, data_type: integer, description: The line in it.}

models:
  - name: emergency_hours
    description: The hours of emergency activations, and whether each is in the renewed market.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.5.2

  - name: given_prices
    description: The row of `hourly_prices` that is nearest to the resource of an emergency hour.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.5.2
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - {name: location, data_type: varchar, description: "The row's resource or zone, if it names one."}
      - *price_name
      - *price
      - {name: source_file, data_type: varchar, description: The input file.}
      - *source_line

  - name: published_prices
    description: The renewed market's published prices in each emergency hour, and the one that `emergency_price` chooses.
    data_tests: [grain: {arguments: {columns: [trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.5.2
        assumptions:
          - kind: assumed
            text: >-
              The renewed rule for the emergency payment could not be read. By default its energy price is the
              day-ahead Ontario zonal price plus the LFDA, and the first of those alone until the LFDA has come.
            override: Set `emergency_price`, or give the hour in `hourly_prices`.
    columns:
      - *trading_date
      - *hour_ending
      - {name: obligation_period, data_type: varchar, description: "The season, such as 2026-summer."}
      - {name: emergency_price, data_type: varchar, description: The parameter that chooses.}
      - *price_name
      - {name: day_ahead_price, data_type: "decimal(20, 2)", description: The day-ahead Ontario zonal price.}
      - {name: lfda, data_type: "decimal(20, 2)", description: The load forecast deviation adjustment.}
      - {name: is_lfda_final, data_type: boolean, description: False if it is absent or preliminary.}
      - {name: real_time_intervals, data_type: integer, description: The intervals that have a real-time price.}
      - {name: real_time_total, data_type: "decimal(20, 2)", description: The sum of those prices.}
      - *price

  - name: emergency_prices
    description: The energy price that each emergency hour's payment takes off the bid.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.5.2
    columns:
      - *resource_id
      - *trading_date
      - *hour_ending
      - {name: billing_period, data_type: varchar, description: "The month, such as 2026-07."}
      - {name: price_source, data_type: varchar, description: "hourly_prices, or the value of `emergency_price`."}
      - *price_name
      - *price
      - {name: source_file, data_type: varchar, description: The activation's file.}
      - *source_line
