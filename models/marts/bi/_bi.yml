anchors:
  - &billing_period {name: billing_period, data_type: varchar, description: "The month, such as 2024-07."}
  - &obligation_period {name: obligation_period, data_type: varchar, description: "The season, such as 2024-summer."}
  - &participant_id {name: participant_id, data_type: varchar, description: The market participant.}
  - &resource_id {name: resource_id, data_type: varchar, description: "The capacity resource, delivery point or intertie."}
  - &charge {name: charge, data_type: varchar, description: "The charge's code, such as CAAP."}
  - &trading_date {name: trading_date, data_type: date, description: The day.}
  - &window_hours {name: window_hours, data_type: integer, description: The hours in the day's availability window.}
  - &amount
    name: amount
    data_type: decimal(20, 2)
    description: In dollars. Positive is paid to the participant, and negative is collected from it.

models:
  - name: fact_lines
    description: The centre of the star. It is settlement_lines with a date on every line.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config: {meta: {scope: {rows: participant_id = $participant}}}
    columns:
      - *billing_period
      - *obligation_period
      - *participant_id
      - *resource_id
      - *charge
      - {name: charge_type, data_type: integer, description: "The IESO's number for it, where known."}
      - {name: trading_date, data_type: date, description: The day. Null on a line for a whole month.}
      - {name: hour_ending, data_type: integer, description: "The hour, 1 to 24. Null on a line for a month or a day."}
      - {name: source_id, data_type: varchar, description: "The buy-out, start or claim behind the line."}
      - {name: component, data_type: varchar, description: Tells apart the lines of one source or load.}
      - {name: line_id, data_type: varchar, description: The line's lasting identifier.}
      - *amount
      - name: posting_date
        data_type: date
        description: The trading date, or the month's last day on a line for a whole month. It joins dim_dates.
      - {name: rule_set, data_type: varchar, description: The rule set that settles it. It joins dim_rule_sets.}

  - name: dim_dates
    description: Each day of the settled months.
    data_tests: [grain: {arguments: {columns: [trading_date]}}]
    config: {meta: {scope: public}}
    columns:
      - *trading_date
      - *billing_period
      - *obligation_period
      - {name: year_number, data_type: integer, description: The year.}
      - {name: month_number, data_type: integer, description: January is 1.}
      - {name: weekday_number, data_type: integer, description: Monday is 1 and Sunday is 7.}
      - {name: is_business_day, data_type: boolean, description: Whether it is a weekday and no holiday.}
      - {name: holiday_name, data_type: varchar, description: "The holiday, if it is one."}
      - *window_hours

  - name: dim_resources
    description: Each capacity resource, and each delivery point or intertie that has a line.
    data_tests: [grain: {arguments: {columns: [resource_id]}}]
    config:
      meta:
        scope:
          # An intertie or a delivery point can have the lines of several participants.
          rows: participant_id = $participant or resource_id in (select resource_id from ${marts.settlement_lines})
          replace:
            participant_id: $participant
            is_capacity_resource: is_capacity_resource and participant_id = $participant
            resource_type: case when participant_id = $participant then resource_type end
            zone: case when participant_id = $participant then zone end
    columns:
      - *resource_id
      - {name: participant_id, data_type: varchar, description: "Who holds it. Null if several share it, as an intertie."}
      - {name: is_capacity_resource, data_type: boolean, description: Whether it is in the resources extract.}
      - {name: resource_type, data_type: varchar, description: A capacity resource's type.}
      - {name: zone, data_type: varchar, description: A capacity resource's electrical zone.}

  - name: dim_participants
    description: Each participant that has a capacity resource or a line.
    data_tests: [grain: {arguments: {columns: [participant_id]}}]
    config: {meta: {scope: {rows: participant_id = $participant}}}
    columns:
      - *participant_id
      - {name: capacity_resources, data_type: integer, description: How many capacity resources it has.}

  - name: dim_charges
    description: Each charge that capsettle settles.
    data_tests: [grain: {arguments: {columns: [charge]}}]
    config: {meta: {scope: public}}
    columns:
      - *charge
      - {name: charge_name, data_type: varchar, description: Its name in words.}
      - {name: subject, data_type: varchar, description: capacity or day_ahead.}
      - {name: line_period, data_type: varchar, description: "Whether a line is for a month, a day or an hour."}
      - {name: sort_order, data_type: integer, description: "Its place in a list, with the gross payment first."}
      - {name: is_uplift, data_type: boolean, description: Whether it shares other charges among loads.}

  - name: dim_rule_sets
    description: Each subject's rules from one amendment to the next, and what they were built from.
    data_tests: [grain: {arguments: {columns: [rule_set]}}]
    config: {meta: {scope: public}}
    columns:
      - {name: rule_set, data_type: varchar, description: "Its name, such as capacity_2026."}
      - {name: subject, data_type: varchar, description: "capacity, auction or day_ahead."}
      - {name: first_date, data_type: date, description: Its first day. A subject's earliest also settles all before it.}
      - {name: last_date, data_type: date, description: Its last day. Null for the latest that is known.}
      - name: basis
        data_type: varchar
        description: "text (the rule's own words), reported (a public report of a change) or carried (no change is known)."
      - {name: source, data_type: varchar, description: The documents behind it.}
      - {name: summary, data_type: varchar, description: "What it is, in a sentence or two."}

  - name: monthly_summary
    description: The total of each charge, by month, participant and resource.
    data_tests: [grain: {arguments: {columns: [billing_period, obligation_period, participant_id, resource_id, charge]}}]
    config: {meta: {scope: {rows: participant_id = $participant}}}
    columns:
      - *billing_period
      - name: obligation_period
        data_type: varchar
        description: The season that the lines are for, or the month's own where they name none.
      - *participant_id
      - *resource_id
      - *charge
      - {name: line_count, data_type: integer, description: The lines that were added up.}
      - *amount
      - {name: rule_set, data_type: varchar, description: The rule set of the latest of them.}

  - name: season_summary
    description: Each resource's season so far, from its gross payment to its net.
    data_tests: [grain: {arguments: {columns: [obligation_period, participant_id, resource_id]}}]
    config: {meta: {scope: {rows: participant_id = $participant}}}
    columns:
      - *obligation_period
      - *participant_id
      - *resource_id
      - {name: gross_amount, data_type: "decimal(20, 2)", description: Its availability payments (CAAP).}
      - name: other_paid_amount
        data_type: decimal(20, 2)
        description: The other charges' monthly totals that were paid to it, such as true-ups and guarantees.
      - name: collected_amount
        data_type: decimal(20, 2)
        description: The monthly totals that were collected from it. Never positive.
      - {name: amount, data_type: "decimal(20, 2)", description: "The net, which is the sum of those three."}

  - name: resource_availability
    description: Each resource's availability against its obligation, on each business day on which it has one.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date]}}]
    config: {meta: {scope: {rows: participant_id = $participant}}}
    columns:
      - *billing_period
      - *obligation_period
      - *participant_id
      - *resource_id
      - *trading_date
      - {name: cco_mw, data_type: "decimal(20, 3)", description: The obligation (CCO).}
      - {name: least_available_mw, data_type: "decimal(20, 3)", description: What was available in the worst hour.}
      - *window_hours
      - {name: short_hours, data_type: integer, description: The hours in which less than the obligation was available.}
      - {name: obligation_mwh, data_type: "decimal(20, 3)", description: The obligation × the window's hours.}
      - {name: shortfall_mwh, data_type: "decimal(20, 3)", description: The part of that which was not available.}
      - name: surplus_mwh
        data_type: decimal(20, 13)
        description: What was available beyond the obligation and counts toward the true-up.
      - name: is_assessed
        data_type: boolean
        description: Whether a shortfall is charged. Demand response is assessed on standby days only.
      - {name: caac_amount, data_type: "decimal(20, 2)", description: The day's availability charge.}

  - name: true_up_positions
    description: What each resource's two true-ups would be if its season ended with this month.
    data_tests: [grain: {arguments: {columns: [billing_period, resource_id]}}]
    config:
      meta:
        scope: {rows: participant_id = $participant}
        section: Ch. 9 s. 4.7J
    columns:
      - *billing_period
      - *obligation_period
      - *participant_id
      - *resource_id
      - {name: gross_amount, data_type: "decimal(20, 2)", description: The season's availability payments so far.}
      - name: charges_amount
        data_type: decimal(20, 2)
        description: The charges so far that CACT limits, which are CAAC, CAADM, CACC, CACIF, CACD and CAIPA.
      - name: owed_amount
        data_type: decimal(20, 2)
        description: The availability charges so far that can be earned back.
      - name: earned_amount
        data_type: decimal(20, 2)
        description: The value so far of what was available beyond the obligation.
      - {name: caact_amount, data_type: "decimal(20, 2)", description: "The lesser of those two, and at least 0."}
      - name: cact_amount
        data_type: decimal(20, 2)
        description: What would be given back so that the charges do not exceed the payments.
      - name: is_final
        data_type: boolean
        description: Whether the season did end with this month, so that these true-ups were settled.
