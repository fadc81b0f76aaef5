models:
  - name: received_amounts
    description: The IESO's amounts for settled months, each with the resource and participant that it is about.

  - name: receipt_coverage
    description: The participants and months that each received statement speaks for, and whether it still does.
    data_tests: [grain: {arguments: {columns: [receipt_id, billing_period, participant_id]}}]

  - name: compared_amounts
    description: Our lines and the IESO's amounts, each keyed at the finest grain that both sides have.

  - name: line_sensitivities
    description: How each line would move with another business day or another CNPF.

  - name: likely_causes
    description: The single changes that would make a difference vanish.
    data_tests: [grain: {arguments: {columns: [item_key]}}]

  - name: reconciliation
    description: Today's amounts beside those of the latest statement received for each participant and month.
    data_tests: [grain: {arguments: {columns: [receipt_id, billing_period, participant_id, resource_id, charge, charge_type, trading_date, hour_ending]}}]
    config:
      meta:
        scope: {rows: participant_id = $participant}
        section: Ch. 9 ss. 6.3, 6.8
        assumptions:
          - kind: assumed
            text: >-
              The layout of the IESO's statement file comes from one published detail record, because no whole
              file was available. Manual records are taken to have the same layout.
            override: Set the `statement_field_` parameters.
          - kind: assumed
            text: >-
              A statement with no date given is taken to be the preliminary one, issued ten business days after
              its trading day or, for a monthly amount, after the month's last day.
            override: Give `--statement-date` to `reconcile`.
    columns:
      - {name: billing_period, data_type: varchar, description: "The month, such as 2024-07."}
      - {name: participant_id, data_type: varchar, description: The participant. Null if the statement does not say.}
      - {name: resource_id, data_type: varchar, description: The resource. Null if the statement does not say.}
      - name: charge
        data_type: varchar
        description: The charge's code, or the codes that share its charge type, joined by +.
      - {name: charge_type, data_type: integer, description: The IESO's number for it.}
      - {name: trading_date, data_type: date, description: "The day, where both sides have one."}
      - {name: hour_ending, data_type: integer, description: "The hour, where both sides have one."}
      - {name: our_amount, data_type: "decimal(20, 2)", description: The sum of our lines. Null if there are none.}
      - {name: their_amount, data_type: "decimal(20, 2)", description: The sum of the IESO's. Null if there are none.}
      - {name: difference, data_type: "decimal(20, 2)", description: "Ours less theirs, with an absent side as 0."}
      - name: status
        data_type: varchar
        description: match, differs, only_ours, only_theirs, or not_covered for a charge that capsettle does not settle.
      - name: likely_cause
        data_type: varchar
        description: Another CNPF, or a business day more or fewer, that would make the difference vanish.
      - {name: statement_date, data_type: date, description: The day that the IESO issued the statement.}
      - {name: is_statement_date_assumed, data_type: boolean, description: True unless that day was given.}
      - {name: last_day_to_file, data_type: date, description: The last day for a notice of disagreement.}
      - {name: line_ids, data_type: varchar, description: "Our lines, separated by spaces."}
      - {name: receipt_id, data_type: varchar, description: The call of `reconcile` in `ledger.receipts`.}
