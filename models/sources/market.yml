sources:
  - name: raw
    tables:
      - name: hourly_prices
        description: >-
          The energy price of an emergency hour. Until April 2025 it is the Hourly Ontario Energy Price (HOEP). From May
          2025 a row is needed only to replace the price from the IESO's reports.
        config:
          meta:
            scope:
              rows: >-
                location is null or lower(location) = 'ontario' or location in $resources
                or location in (select zone from ${raw.resources})
            key: [trading_date, hour_ending, location]
            template_for: [hdr_ci, hdr_residential]
        columns:
          - name: trading_date
            description: The day, in Eastern Standard Time.
            config: {meta: {type: date, other_names: [date]}}
          - name: hour_ending
            description: The hour, 1 to 24.
            config: {meta: {type: hour, other_names: [he, hour]}}
          - name: price
            description: In $/MWh.
            config: {meta: {type: price, other_names: [hoep]}}
          - name: location
            description: A resource, which beats a zone, which beats Ontario or a blank.
            config: {meta: {type: text, optional: true}}

      - name: day_ahead_zonal_prices
        description: The day-ahead Ontario zonal price, from May 2025. The IESO's report fills it.
        config: {meta: {key: [trading_date, hour_ending], scope: public}}
        columns:
          - name: trading_date
            description: The day, in Eastern Standard Time.
            config: {meta: {type: date, other_names: [date]}}
          - name: hour_ending
            description: The hour, 1 to 24.
            config: {meta: {type: hour, other_names: [he, hour]}}
          - name: price
            description: In $/MWh.
            config: {meta: {type: price, other_names: [zonal_price]}}

      - name: lfda_rates
        description: The load forecast deviation adjustment (LFDA), from May 2025. The IESO's report fills it.
        config: {meta: {key: [trading_date, hour_ending, is_preliminary], scope: public}}
        columns:
          - name: trading_date
            description: The day, in Eastern Standard Time.
            config: {meta: {type: date, other_names: [date]}}
          - name: hour_ending
            description: The hour, 1 to 24.
            config: {meta: {type: hour, other_names: [he, hour]}}
          - name: rate
            description: In $/MWh.
            config: {meta: {type: price, other_names: [lfda, lfdc_rate]}}
          - name: is_preliminary
            description: Whether the rate may still change. A final one beats it.
            config: {meta: {type: boolean, optional: true}}

      - name: real_time_zonal_prices
        description: The real-time Ontario zonal price, from May 2025. The IESO's report fills it.
        config: {meta: {key: [trading_date, hour_ending, interval], scope: public}}
        columns:
          - name: trading_date
            description: The day, in Eastern Standard Time.
            config: {meta: {type: date, other_names: [date]}}
          - name: hour_ending
            description: The hour, 1 to 24.
            config: {meta: {type: hour, other_names: [he, hour]}}
          - name: interval
            description: The five-minute interval, 1 to 12. Blank means the whole hour.
            config: {meta: {type: interval, optional: true}}
          - name: price
            description: In $/MWh.
            config: {meta: {type: price, other_names: [zonal_price]}}

      - name: interval_prices
        description: The five-minute energy market price (EMP) in Ontario and at each intertie.
        config: {meta: {key: [location, trading_date, hour_ending, interval]}}
        columns:
          - name: location
            description: ONTARIO, or an intertie such as NEW_YORK.
            config: {meta: {type: text}}
          - name: trading_date
            description: The day, in Eastern Standard Time.
            config: {meta: {type: date, other_names: [date]}}
          - name: hour_ending
            description: The hour, 1 to 24.
            config: {meta: {type: hour, other_names: [he, hour]}}
          - name: interval
            description: The five-minute interval, 1 to 12. Blank means the whole hour.
            config: {meta: {type: interval, optional: true}}
          - name: price
            description: In $/MWh.
            config: {meta: {type: price, other_names: [emp, mcp]}}

      - name: ontario_demand
        description: Hourly Ontario demand.
        config: {meta: {key: [trading_date, hour_ending], template_for: [auction], scope: public}}
        columns:
          - name: trading_date
            description: The day, in Eastern Standard Time.
            config: {meta: {type: date, other_names: [date]}}
          - name: hour_ending
            description: The hour, 1 to 24.
            config: {meta: {type: hour, other_names: [he, hour]}}
          - name: mw
            description: Ontario Demand, not Market Demand.
            config: {meta: {type: mw, min: 0}}

      - name: production_history
        description: A generator's hourly output.
        config:
          meta:
            key: [delivery_point, trading_date, hour_ending]
            template_for: [auction]
            scope: {rows: delivery_point in $points}
        columns:
          - name: delivery_point
            description: A member of a consolidated resource, or else the resource's own name.
            config: {meta: {type: text}}
          - name: trading_date
            description: The day, in Eastern Standard Time.
            config: {meta: {type: date, other_names: [date]}}
          - name: hour_ending
            description: The hour, 1 to 24.
            config: {meta: {type: hour, other_names: [he, hour]}}
          - name: mw
            description: Output in the hour.
            config: {meta: {type: mw}}

      - name: generator_capability
        description: A generator's hourly capability, which stands in for its offers in a month that has none.
        config: {meta: {key: [delivery_point, trading_date, hour_ending], scope: {rows: delivery_point in $points}}}
        columns:
          - name: delivery_point
            description: A member of a consolidated resource, or else the resource's own name.
            config: {meta: {type: text}}
          - name: trading_date
            description: The day, in Eastern Standard Time.
            config: {meta: {type: date, other_names: [date]}}
          - name: hour_ending
            description: The hour, 1 to 24.
            config: {meta: {type: hour, other_names: [he, hour]}}
          - name: mw
            description: Capability in the hour.
            config: {meta: {type: mw, min: 0}}

      - name: loads
        description: The loads that pay the capacity uplift, by month.
        config:
          meta:
            scope: {rows: participant_id = $participant}
            key: [participant_id, delivery_point, billing_period, load_class]
            template_for: [load]
        columns:
          - name: participant_id
            description: The market participant that is charged.
            config: {meta: {type: text}}
          - name: delivery_point
            description: The load's delivery point.
            config: {meta: {type: text}}
          - name: billing_period
            description: The month, such as 2026-07.
            config: {meta: {type: billing_period}}
          - name: load_class
            description: The class under Ontario Regulation 429/04.
            config: {meta: {type: code, choices: [a, b, fort_frances]}}
          - name: peak_demand_factor
            description: A Class A load's share of peak demand.
            config: {meta: {type: factor, min: 0, max: 1, optional: true}}
          - name: class_a_days
            description: The days of the month spent in Class A. Blank is all.
            config: {meta: {type: integer, min: 0, max: 31, optional: true}}
          - name: aqew_mwh
            description: Energy withdrawn (AQEW).
            config: {meta: {type: mwh, optional: true}}
          - name: egei_mwh
            description: Embedded generation (EGEI), which is added.
            config: {meta: {type: mwh, optional: true}}
          - name: eeq_mwh
            description: Excluded energy (EEQ), taken off for Fort Frances.
            config: {meta: {type: mwh, optional: true}}
          - name: ga_aqew_mwh
            description: GA_AQEW, taken off for Class B.
            config: {meta: {type: mwh, optional: true}}
          - name: pgs_mwh
            description: Pump generating station load (PGS), taken off for Class B.
            config: {meta: {type: mwh, optional: true}}

      - name: market_totals
        description: The whole market's figures, for a user who holds only part of it.
        config:
          meta:
            scope: public
            key: [billing_period]
            template_for: [load]
        columns:
          - name: billing_period
            description: The month, such as 2026-07.
            config: {meta: {type: billing_period}}
          - name: capacity_cost
            description: The net of all capacity amounts. Positive when resources were paid.
            config: {meta: {type: dollars}}
          - name: class_a_cost
            description: The part that Class A bears, with the same sign.
            config: {meta: {type: dollars}}
          - name: class_b_load_mwh
            description: The market's Class B load.
            config: {meta: {type: mwh, above: 0}}
