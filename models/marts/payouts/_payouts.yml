anchors:
  - &billing_period {name: billing_period, data_type: varchar, description: "The month, such as 2024-07."}
  - &resource_id {name: resource_id, data_type: varchar, description: The capacity resource.}
  - &charge {name: charge, data_type: varchar, description: "The charge's code, such as CAAP."}

models:
  - name: payout_terms
    description: Each meter's terms, with the last day on which they hold and the first day of the next.
    data_tests: [grain: {arguments: {columns: [meter_id, first_date]}}]

  - name: payout_enrolments
    description: The meters that share in a resource's amounts, and when. Control meters do not.
    data_tests: [grain: {arguments: {columns: [resource_id, meter_id, first_date]}}]

  - name: payout_lines
    description: The capacity lines of the resources that have meters to share them.
    data_tests: [grain: {arguments: {columns: [line_id]}}]

  - name: nomination_weights
    description: Nominated MW × days enrolled, for each line and each meter's terms.
    data_tests: [grain: {arguments: {columns: [line_id, meter_id, terms_date]}}]
    config:
      meta:
        assumptions:
          - kind: assumed
            text: >-
              In contributor payouts, days enrolled are calendar days. They are those of the line's month, and
              for the two true-ups those of the whole obligation period.

  - name: performance_weights
    description: Each meter's curtailment behind a payment, or its shortfall behind a charge, and whether all were read.
    data_tests: [grain: {arguments: {columns: [line_id, meter_id]}}]
    config:
      meta:
        assumptions:
          - kind: assumed
            text: >-
              In contributor payouts, a meter's shortfall is its nominated MW less its curtailment, over the hour
              of a dispatch charge or the hours of a capacity test, and not below 0.
          - kind: assumed
            text: >-
              With a `shortfall_basis` of `site`, a site that delivered its nomination on its own baseline bears none of a
              dispatch charge or a failed test, even where these are shared by nomination. If an hour of its own is not
              measured, it is judged as other meters are.

  - name: issued_payouts
    description: The payouts that each version was issued with, and whose they are.

  - name: current_payouts
    description: The payouts as today's data gives them.
    data_tests: [grain: {arguments: {columns: [billing_period, resource_id, charge, meter_id, customer_id]}}]

  - name: contributor_shares
    description: Each meter's part of each settlement line, before the aggregator's share is taken off.
    data_tests: [grain: {arguments: {columns: [line_id, meter_id, terms_date]}}]
    config:
      meta:
        scope: {rows: resource_id in $resources}
        steps:
          meter_share:
            name: The meter's part of the line
            value: meter_amount
            unit: $
            formula: "{line_amount} × {weight} ÷ {total_weight} of all meters, with spare cents to the largest remainders"
            origin: ""
            order: &order [billing_period, trading_date, first_hour, line_id, meter_id, terms_date]
            inputs:
              - {step: other_line, by: [line_id]}
              - {step: nomination, by: &share [line_id, meter_id, terms_date], where: input.basis = 'nomination'}
              - {step: performance, by: *share, where: input.basis <> 'nomination'}
          nomination:
            name: Its nomination
            value: weight
            unit: MW-days
            formula: "{nominated_mw} MW × {days} days enrolled"
            origin: ""
            assumptions_of: marts.nomination_weights
          performance:
            name:
              basis = 'curtailment': Its curtailment
              else: Its shortfall
            value: weight
            unit: MWh
            formula:
              basis = 'shortfall': "{nominated_mw} MW × {hours} h − {curtailed_mwh} MWh curtailed"
            origin: ""
            assumptions_of: marts.performance_weights
            assumed_when: basis = 'shortfall'
            inputs:
              - &own_hours
                step: site_curtailment
                by: [resource_id, meter_id, trading_date]
                where: step.is_on_own_baseline and input.hour_ending - step.first_hour between 0 and step.hours - 1
              - step: meter_curtailment
                by: [resource_id, meter_id, trading_date]
                where: not step.is_on_own_baseline and input.hour_ending - step.first_hour between 0 and step.hours - 1
          spared_share:
            name: The meter's part of the line
            value: 0::decimal(20, 2)
            unit: $
            formula: none, as it delivered its nomination on its own baseline
            origin: ""
            order: *order
            assumptions_of: marts.performance_weights
            inputs:
              - {step: other_line, by: [line_id]}
              - *own_hours
    columns:
      - *billing_period
      - *resource_id
      - *charge
      - {name: line_id, data_type: varchar, description: The settlement line.}
      - {name: meter_id, data_type: varchar, description: The meter.}
      - {name: terms_date, data_type: date, description: The first day of its terms. Null if it has none.}
      - {name: customer_id, data_type: varchar, description: The customer under those terms.}
      - {name: basis, data_type: varchar, description: "What the line is shared by: nomination, curtailment or shortfall."}
      - {name: weight, data_type: "decimal(20, 6)", description: "MW-days nominated, or MWh curtailed or short."}
      - {name: line_amount, data_type: "decimal(20, 2)", description: The whole line.}
      - {name: meter_amount, data_type: "decimal(20, 2)", description: The meter's part of it.}
      - {name: revenue_share, data_type: "decimal(12, 10)", description: The customer's part of that. Null for a fixed rate.}
      - {name: source_file, data_type: varchar, description: The file of the terms.}
      - {name: source_line, data_type: integer, description: The line in it.}
      - {name: total_weight, data_type: "decimal(20, 6)", description: The weight of all the line's meters.}
      - {name: nominated_mw, data_type: "decimal(20, 3)", description: The nomination under those terms.}
      - {name: days, data_type: integer, description: "The days enrolled, where it is shared by nomination."}
      - {name: trading_date, data_type: date, description: "The day of the activation that it is judged by, if any."}
      - {name: first_hour, data_type: integer, description: The first hour that it is judged by.}
      - {name: hours, data_type: integer, description: How many there are.}
      - {name: curtailed_mwh, data_type: "decimal(20, 6)", description: What it curtailed in them.}
      - {name: is_on_own_baseline, data_type: boolean, description: Whether that is on its own baseline.}
      - name: is_spared
        data_type: boolean
        description: Whether the aggregator bears this part, because the site delivered on its own baseline.

  - name: contributor_payouts
    description: >-
      What an aggregator owes for each meter. The row with no meter is its own part, which may be negative, so that a
      resource's month adds up to its capacity lines exactly.
    data_tests:
      - grain: {arguments: {columns: [billing_period, participant_id, resource_id, charge, meter_id, customer_id]}}
    config:
      meta:
        scope:
          rows: participant_id = $participant
          earlier_rows: >-
            resource_id in $resources and (billing_period, resource_id) not in (
              select (billing_period, resource_id) from ledger.statement_lines where participant_id <> $participant
            )
    columns:
      - *billing_period
      - *resource_id
      - *charge
      - {name: meter_id, data_type: varchar, description: The meter. Null for the aggregator's part.}
      - {name: customer_id, data_type: varchar, description: The customer. Null for the aggregator's part.}
      - name: amount
        data_type: decimal(20, 2)
        description: In dollars. Positive is owed to the customer, and negative is owed by it.
      - name: previous_amount
        data_type: decimal(20, 2)
        description: The amount in the version before this one. Null if that version is lost.
      - {name: adjustment, data_type: "decimal(20, 2)", description: The amount less the previous amount.}
      - name: version
        data_type: integer
        description: The month's statement that issued these amounts. Null until one has.
      - name: participant_id
        data_type: varchar
        description: The aggregator. What was issued to a resource's former holder stays with that one.
