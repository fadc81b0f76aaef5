models:
  - name: published_prices
    description: The renewed market's published prices in each emergency hour, and the one that `emergency_price` chooses.
    data_tests: [grain: {arguments: {columns: [trading_date, hour_ending]}}]
    config:
      meta:
        scope: public
        section: Ch. 9 s. 4.7J.5.2
        assumptions:
          - kind: assumed
            text: >-
              The renewed rule for the emergency payment could not be read. By default its energy price is the
              day-ahead Ontario zonal price plus the LFDA, and the first of those alone until the LFDA has come.
            override: Set `emergency_price`, or give the hour in `hourly_prices`.
        steps:
          published_price:
            name: "{price_name}"
            value: price
            unit: $/MWh
            formula:
              emergency_price = 'real_time_zonal': "{real_time_total} ÷ 12, the mean of its intervals"
              emergency_price = 'day_ahead_zonal': with no LFDA
              emergency_price = 'ontario_price':
                lfda is null: alone, since the LFDA is still to come
                else: "{day_ahead_price} + {lfda}"
            section: ""
            parameters: [emergency_price]
            inputs:
              - step: day_ahead_zonal_price
                by: &hour [trading_date, hour_ending]
                where: step.emergency_price <> 'real_time_zonal'
              - step: lfda_rate
                by: *hour
                where: step.emergency_price = 'ontario_price' and input.is_preliminary <> step.is_lfda_final
              - {step: real_time_zonal_price, by: *hour, where: step.emergency_price = 'real_time_zonal'}
          day_ahead_zonal_price:
            table: raw.day_ahead_zonal_prices
            name: Day-ahead price
            value: price
            unit: $/MWh
          lfda_rate:
            table: raw.lfda_rates
            name: {is_preliminary: "LFDA, not final", else: LFDA}
            value: rate
            unit: $/MWh
          real_time_zonal_price:
            table: raw.real_time_zonal_prices
            name: Price in {coalesce('interval ' || "interval", 'each interval')}
            value: price
            unit: $/MWh
    columns:
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: obligation_period, data_type: varchar, description: "The season, such as 2026-summer."}
      - {name: emergency_price, data_type: varchar, description: The parameter that chooses.}
      - {name: price_name, data_type: varchar, description: '{{ doc("price_name") }}'}
      - {name: day_ahead_price, data_type: "decimal(20, 2)", description: The day-ahead Ontario zonal price.}
      - {name: lfda, data_type: "decimal(20, 2)", description: The load forecast deviation adjustment.}
      - {name: is_lfda_final, data_type: boolean, description: False if it is absent or preliminary.}
      - {name: real_time_intervals, data_type: integer, description: The intervals that have a real-time price.}
      - {name: real_time_total, data_type: "decimal(20, 2)", description: The sum of those prices.}
      - {name: price, data_type: "decimal(20, 2)", description: In $/MWh. Null if the hour has none.}
