anchors:
  - &billing_period {name: billing_period, data_type: varchar, description: "The month, such as 2024-07."}
  - &obligation_period {name: obligation_period, data_type: varchar, description: "The season, such as 2024-summer."}
  - &participant_id {name: participant_id, data_type: varchar, description: The market participant.}
  - &resource_id {name: resource_id, data_type: varchar, description: "The capacity resource, delivery point or intertie."}
  - &charge {name: charge, data_type: varchar, description: "The charge's code, such as CAAP."}
  - &charge_type {name: charge_type, data_type: integer, description: "The IESO's number for it, where known."}
  - &trading_date {name: trading_date, data_type: date, description: The day. Null on a line for a whole month.}
  - &hour_ending
    name: hour_ending
    data_type: integer
    description: The hour, 1 to 24. Null on a line for a whole month or day.
  - &source_id {name: source_id, data_type: varchar, description: "The buy-out, start or claim behind the line."}
  - &component {name: component, data_type: varchar, description: Tells apart the lines of one source or load.}
  - &line_id
    name: line_id
    data_type: varchar
    description: A hash of the columns that identify the line. It is the same in every run and release.
  - &amount
    name: amount
    data_type: decimal(20, 2)
    description: In dollars. Positive is paid to the participant, and negative is collected from it.
  - &rule_set {name: rule_set, data_type: varchar, description: The row of `reference.rule_sets` that settles it.}
  - &previous_amount
    name: previous_amount
    data_type: decimal(20, 2)
    description: The line's amount on the statement before. 0 for a new line.
  - &adjustment {name: adjustment, data_type: "decimal(20, 2)", description: The amount less the previous amount.}

models:
  - name: settlement_lines
    description: Every amount that is not zero, as today's data gives it.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        scope: {rows: participant_id = $participant}
        section: Ch. 9 s. 4.7J
        steps:
          # Another line, which has an explanation of its own.
          other_line:
            name: "{charge} of {resource_id}, {coalesce(trading_date::varchar, billing_period)}{' hour ' || hour_ending}"
            value: amount
            unit: $
            section: ""
            order: [billing_period, participant_id, resource_id, charge, trading_date, hour_ending, line_id]
    columns:
      - *billing_period
      - *obligation_period
      - *participant_id
      - *resource_id
      - *charge
      - *charge_type
      - *trading_date
      - *hour_ending
      - *source_id
      - *component
      - *line_id
      - *amount
      - *rule_set

  - name: findings
    description: Everything that a person should look at.
    config:
      meta:
        scope:
          by_code: code
          # One reason may accept the warnings of many participants, and name them.
          replace: {accepted_reason: "case when accepted_reason is not null then 'It is in accepted_findings.' end"}
    columns:
      - name: severity
        data_type: varchar
        description: info, warning or error. A warning holds back a statement, and an error stops the run.
      - {name: code, data_type: varchar, description: The kind of finding.}
      - name: billing_period
        data_type: varchar
        description: The month, or null if it may concern any. A finding of the auction has its season, or `auction`.
      - {name: resource_id, data_type: varchar, description: The capacity resource.}
      - {name: message, data_type: varchar, description: What was found.}
      - {name: fix, data_type: varchar, description: What to do about it.}
      - {name: source_file, data_type: varchar, description: The input file.}
      - {name: source_line, data_type: integer, description: The line in it.}
      - {name: column_name, data_type: varchar, description: The input column that it is about.}
      - {name: value, data_type: varchar, description: That column's value.}
      - name: accepted_reason
        data_type: varchar
        description: Why `accepted_findings` accepts this warning, which then holds nothing back.

  - name: billing_periods
    description: The settled months.
    data_tests: [grain: {arguments: {columns: [billing_period]}}]
    config:
      meta:
        scope:
          rows: "true"
          replace:
            is_complete: >-
              not exists (
                from ${marts.findings} as own
                where own.billing_period = this.billing_period and own.code in (select code from findings.missing_data)
              )
    columns:
      - *billing_period
      - *obligation_period
      - {name: business_days, data_type: integer, description: The month's business days.}
      - name: is_complete
        data_type: boolean
        description: False if offers, measurements or the LFDA seem to be missing, or amounts rest on a stand-in.
      - {name: last_version, data_type: integer, description: "The latest statement issued, if any."}

  - name: statement_lines
    description: Each line of each issued statement. A line that is gone appears once more, with amount 0.
    data_tests: [grain: {arguments: {columns: [line_id, version]}}]
    config:
      meta:
        scope: {rows: participant_id = $participant}
        section: Ch. 9 s. 6.3
    columns:
      - *billing_period
      - *obligation_period
      - *participant_id
      - *resource_id
      - *charge
      - *charge_type
      - *trading_date
      - *hour_ending
      - *source_id
      - *component
      - *line_id
      - *amount
      - {name: version, data_type: integer, description: "The statement's number in its month, from 1."}
      - {name: kind, data_type: varchar, description: "preliminary, final or recalculated."}
      - {name: issued_at, data_type: timestamp, description: "When it was issued, in UTC."}
      - *previous_amount
      - *adjustment
      - {name: rule_set, data_type: varchar, description: The rule set that settled it. Null if an earlier release issued it.}
      - {name: rule_basis, data_type: varchar, description: "That set's basis: text, reported or carried."}

  - name: pending_adjustments
    description: Each line of a settled month that now differs from that month's last statement.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        scope: {rows: participant_id = $participant}
        section: Ch. 9 s. 6.3.17
    columns:
      - *billing_period
      - *obligation_period
      - *participant_id
      - *resource_id
      - *charge
      - *charge_type
      - *trading_date
      - *hour_ending
      - *source_id
      - *component
      - *line_id
      - *amount
      - *previous_amount
      - *adjustment
      - {name: last_version, data_type: integer, description: The statement that it differs from.}
      - *rule_set
