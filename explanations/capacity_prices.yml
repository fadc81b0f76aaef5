steps:
  given_price:
    table: variables.given_prices
    name: "{price_name}"
    value: price
    unit: $/MWh
    section: ""

  published_price:
    table: variables.published_prices
    name: "{price_name}"
    value: price
    unit: $/MWh
    formula:
      emergency_price = 'real_time_zonal': "{real_time_total} ÷ 12, the mean of its intervals"
      emergency_price = 'day_ahead_zonal': with no LFDA
      lfda is null: alone, since the LFDA is still to come
      else: "{day_ahead_price} + {lfda}"
    section: ""
    parameters: [emergency_price]
    inputs:
      - {step: day_ahead_zonal_price, by: &hour [trading_date, hour_ending], where: step.emergency_price <> 'real_time_zonal'}
      - {step: lfda_rate, by: *hour, where: step.emergency_price = 'ontario_price' and input.is_preliminary <> step.is_lfda_final}
      - {step: real_time_zonal_price, by: *hour, where: step.emergency_price = 'real_time_zonal'}

  day_ahead_zonal_price:
    table: raw.day_ahead_zonal_prices
    name: Day-ahead price
    value: price
    unit: $/MWh

  lfda_rate:
    table: raw.lfda_rates
    name: LFDA{case when is_preliminary then ', not final' end}
    value: rate
    unit: $/MWh

  real_time_zonal_price:
    table: raw.real_time_zonal_prices
    name: "{coalesce('Interval ' || \"interval\", 'Each interval')}"
    value: price
    unit: $/MWh
