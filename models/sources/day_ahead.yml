sources:
  - name: raw
    config: {meta: {scope: {rows: participant_id = $participant}}}
    tables:
      - name: intertie_offers
        description: An importer's offers, a row for each price-quantity pair.
        config: {meta: {key: [participant_id, intertie, trading_date, hour_ending, stage, quantity_mw]}}
        columns:
          - name: participant_id
            description: The market participant.
            config: {meta: {type: text}}
          - name: intertie
            description: The intertie, named as in interval_prices.
            config: {meta: {type: text}}
          - name: trading_date
            description: The day, in Eastern Standard Time.
            config: {meta: {type: date, other_names: [date]}}
          - name: hour_ending
            description: The hour, 1 to 24.
            config: {meta: {type: hour, other_names: [he, hour]}}
          - name: stage
            description: day_ahead for the pre-dispatch of record (PDR_BE), or real_time (BE).
            config: {meta: {type: code, choices: [day_ahead, real_time]}}
          - name: quantity_mw
            description: All the MW offered at this price or less.
            config: {meta: {type: mw, min: 0}}
          - name: price
            description: In $/MWh.
            config: {meta: {type: price}}

      - name: intertie_schedules
        description: Scheduled imports and exports. A blank quantity, or an interval with no row, is 0.
        config: {meta: {key: [participant_id, intertie, trading_date, hour_ending, interval]}}
        columns:
          - name: participant_id
            description: The market participant.
            config: {meta: {type: text}}
          - name: intertie
            description: The intertie, named as in interval_prices.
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
          - name: pdr_dqsi_mw
            description: The import in the constrained schedule of the pre-dispatch of record.
            config: {meta: {type: mw, min: 0, optional: true}}
          - name: dqsi_mw
            description: The import in the real-time constrained schedule.
            config: {meta: {type: mw, min: 0, optional: true}}
          - name: mqsi_mw
            description: The import in the real-time market schedule.
            config: {meta: {type: mw, min: 0, optional: true}}
          - name: mqsw_mw
            description: The export in the real-time market schedule.
            config: {meta: {type: mw, min: 0, optional: true}}
          - name: is_binding
            description: Whether the day-ahead import is financially binding at its source. One row flags the hour.
            config: {meta: {type: boolean, optional: true}}
          - name: is_exempt
            description: Whether a failure to flow had a bona fide and legitimate reason. One row flags the hour.
            config: {meta: {type: boolean, optional: true}}

      - name: sharing_groups
        description: Participants found to share their intertie offer guarantees (Ch. 9 s. 3.8A.3.2).
        config: {meta: {key: [participant_id]}}
        columns:
          - name: participant_id
            description: The market participant.
            config: {meta: {type: text}}
          - name: group_id
            description: Any name that the members have in common.
            config: {meta: {type: text}}

      - name: withdrawals
        description: The whole market's hourly withdrawals, over which the day-ahead uplift is shared.
        config: {meta: {key: [participant_id, delivery_point, trading_date, hour_ending]}}
        columns:
          - name: participant_id
            description: The market participant.
            config: {meta: {type: text}}
          - name: delivery_point
            description: A load's delivery point, or an export's intertie.
            config: {meta: {type: text}}
          - name: trading_date
            description: The day, in Eastern Standard Time.
            config: {meta: {type: date, other_names: [date]}}
          - name: hour_ending
            description: The hour, 1 to 24.
            config: {meta: {type: hour, other_names: [he, hour]}}
          - name: mwh
            description: The energy withdrawn.
            config: {meta: {type: mwh, min: 0}}

      - name: market_amounts
        description: The terms of the hourly uplift that capsettle does not compute (Ch. 9 s. 3.9.1).
        config: {meta: {key: [trading_date, hour_ending, component, participant_id]}}
        columns:
          - name: trading_date
            description: The day, in Eastern Standard Time.
            config: {meta: {type: date, other_names: [date]}}
          - name: hour_ending
            description: The hour, 1 to 24.
            config: {meta: {type: hour, other_names: [he, hour]}}
          - name: component
            description: The settlement amount.
            config: {meta: {type: code, choices: [nemsc, orsc, caprsc, cmsc, trsc, tcrf, crssd, orssd]}}
          - name: participant_id
            description: Whose amount it is. Blank for the market's total.
            config: {meta: {type: text, optional: true}}
          - name: amount
            description: Credits are positive and debits negative. TCRF is positive when paid into the fund.
            config: {meta: {type: dollars}}

      - name: generator_starts
        description: The starts that are eligible for a generation cost guarantee.
        config: {meta: {key: [start_id]}}
        columns:
          - name: start_id
            description: Your name for the start.
            config: {meta: {type: text}}
          - name: participant_id
            description: The market participant.
            config: {meta: {type: text}}
          - name: delivery_point
            description: The generator's delivery point.
            config: {meta: {type: text}}
          - name: guarantee
            description: The guarantee that it is eligible for.
            config: {meta: {type: code, choices: [day_ahead, real_time]}}
          - name: synchronized_at
            description: When it synchronized, in Eastern Standard Time.
            config: {meta: {type: timestamp}}
          - name: run_ends_at
            description: The end of its minimum run-time.
            config: {meta: {type: timestamp}}
          - name: mlp_mw
            description: The minimum loading point.
            config: {meta: {type: mw, min: 0}}
          - name: fuel_cost
            description: The combined guaranteed costs submitted for the start.
            config: {meta: {type: dollars, min: 0}}
          - name: om_cost
            description: Incremental operating and maintenance costs, which only the day-ahead guarantee covers.
            config: {meta: {type: dollars, min: 0, optional: true}}

      - name: generator_intervals
        description: A generator's output and credits in each interval of its starts.
        config:
          meta:
            key: [delivery_point, trading_date, hour_ending, interval]
            scope:
              rows: >-
                (delivery_point, trading_date, hour_ending, "interval") in (
                  select (delivery_point, trading_date, hour_ending, interval_number) from ${variables.start_intervals}
                )
        columns:
          - name: delivery_point
            description: The generator's delivery point.
            config: {meta: {type: text}}
          - name: trading_date
            description: The day, in Eastern Standard Time.
            config: {meta: {type: date, other_names: [date]}}
          - name: hour_ending
            description: The hour, 1 to 24.
            config: {meta: {type: hour, other_names: [he, hour]}}
          - name: interval
            description: The five-minute interval, 1 to 12.
            config: {meta: {type: interval}}
          - name: aqei_mwh
            description: The energy injected (AQEI).
            config: {meta: {type: mwh, min: -10000, max: 10000}}
          - name: allocated_mwh
            description: Physical allocation data, which is added to it.
            config: {meta: {type: mwh, optional: true, min: -10000, max: 10000}}
          - name: reserve_credit
            description: The interval's share of operating reserve amounts, their CMSC included.
            config: {meta: {type: dollars, optional: true}}
          - name: cmsc
            description: Only the credit for being constrained on up to the minimum loading point.
            config: {meta: {type: dollars, optional: true}}

      - name: fuel_claims
        description: Claims for fuel left unused when the IESO cancelled a day-ahead commitment (Ch. 9 s. 4.7E).
        config: {meta: {key: [claim_id]}}
        columns:
          - name: claim_id
            description: Your name for the claim.
            config: {meta: {type: text}}
          - name: participant_id
            description: The market participant.
            config: {meta: {type: text}}
          - name: delivery_point
            description: The generator's delivery point.
            config: {meta: {type: text}}
          - name: determined_date
            description: The day that the IESO ruled on it.
            config: {meta: {type: date}}
          - name: amount
            description: The loss claimed.
            config: {meta: {type: dollars, min: 0}}
          - name: is_valid
            description: Whether the IESO found it valid. Blank is false.
            config: {meta: {type: boolean, optional: true}}

      - name: non_hourly_amounts
        description: The amounts of Ch. 9 s. 4.8 that capsettle does not compute.
        config: {meta: {key: [billing_period, section], scope: public}}
        columns:
          - name: billing_period
            description: The month, such as 2007-06.
            config: {meta: {type: billing_period}}
          - name: section
            description: >-
              One of 4.8.1.1 to 4.8.1.8 and 4.8.1.10, which are recovered, or 4.8.2.1, 4.8.2.2 and 4.8.2.4 to
              4.8.2.7, which are distributed.
            config: {meta: {type: text}}
          - name: amount
            description: Positive, whether it is recovered or distributed.
            config: {meta: {type: dollars, min: 0}}
