anchors:
  - &billing_period {name: billing_period, data_type: varchar, description: "The month, such as 2024-07."}
  - &resource_id {name: resource_id, data_type: varchar, description: The capacity resource.}
  - &charge {name: charge, data_type: varchar, description: "The charge's code, such as CAAP."}

models:
  - name: payout_terms
    description: Each meter's terms, with the day on which the next take over.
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
    description: Each meter's curtailment behind a payment, or its shortfall behind a charge, where all were read.
    data_tests: [grain: {arguments: {columns: [line_id, meter_id]}}]
    config:
      meta:
        assumptions:
          - kind: assumed
            text: >-
              In contributor payouts, a meter's shortfall is its nominated MW less its curtailment, over the hour
              of a dispatch charge or the hours of a capacity test, and not below 0.

  - name: current_payouts
    description: The payouts as today's data gives them.
    data_tests: [grain: {arguments: {columns: [billing_period, resource_id, charge, meter_id, customer_id]}}]

  - name: contributor_shares
    description: Each meter's part of each settlement line, before the aggregator's share is taken off.
    data_tests: [grain: {arguments: {columns: [line_id, meter_id, terms_date]}}]
    config: {meta: {scope: {rows: resource_id in $resources}}}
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
      - {name: revenue_share, data_type: "decimal(12, 10)", description: The customer's part of that.}
      - {name: source_file, data_type: varchar, description: The file of the terms.}
      - {name: source_line, data_type: integer, description: The line in it.}

  - name: contributor_payouts
    description: >-
      What an aggregator owes for each meter. The row with no meter is its own part, so that a resource's month adds
      up to its capacity lines exactly.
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
