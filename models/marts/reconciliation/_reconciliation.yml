models:
  - name: received_files
    description: Each file received, with its own day if it is a statement file, and its turn among them all.

  - name: received_amounts
    description: The IESO's amounts for settled months, each with the resource and participant that it is about.

  - name: received_days
    description: The versions of each participant's statement file for each day. The last one stands.

  - name: standing_amounts
    description: The lines of the statement files that stand.

  - name: receipt_coverage
    description: The participants and months that each received statement speaks for, and whether it still does.
    data_tests: [grain: {arguments: {columns: [statement_id, billing_period, participant_id]}}]

  - name: amounts_in_force
    description: The IESO's amounts that nothing later has replaced.

  - name: judged_items
    description: Both sides of each compared item, and how they stand before timing and disputes.

  - name: timing_items
    description: The differences in statement files that another month of the season cancels.

  - name: disputed_subjects
    description: Each dispute with the charge types that it is about, and the later one that takes it over.

  - name: disputed_items
    description: Both sides of what each dispute is about, as they are compared today.

  - name: disputed_history
    description: Each amount at which the IESO's statements have had what a dispute is about, in order.

  - name: compared_amounts
    description: Our lines and the IESO's amounts, each keyed at the finest grain that both sides have.

  - name: line_sensitivities
    description: How each line would move with another business day or another CNPF.

  - name: likely_causes
    description: The single changes that would make a difference vanish.
    data_tests: [grain: {arguments: {columns: [item_key]}}]

  - name: reconciliation
    description: Today's amounts beside those of the IESO's statements that stand.
    data_tests: [grain: {arguments: {columns: [receipt_id, billing_period, participant_id, resource_id, charge, charge_type, trading_date, hour_ending]}}]
    config:
      meta:
        scope: {rows: participant_id = $participant}
        empty_without: [ledger.receipts]
        section: Ch. 9 ss. 6.3, 6.8
        assumptions:
          - kind: assumed
            text: >-
              The layout of the IESO's statement file comes from one published detail record, because no whole
              file was available, nor its specifications SPEC-365 and SPEC-142. Manual records are taken to have the
              same layout, and a file's latest trading date to be the day that it is for.
            override: Set the `statement_field_` parameters.
          - kind: assumed
            text: >-
              A statement with no date given is taken to be the preliminary one, issued ten business days after
              its file's own day, or in a table after its trading day or the month's last day.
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
        description: >-
          differs, only_ours or only_theirs for a difference. Otherwise match, timing, not_received, or not_covered for a
          charge that capsettle does not settle.
      - name: likely_cause
        data_type: varchar
        description: Another CNPF, or a business day more or fewer, that would make the difference vanish, or what may be missing.
      - {name: statement_date, data_type: date, description: The day that the IESO issued the statement.}
      - {name: is_statement_date_assumed, data_type: boolean, description: True unless that day was given.}
      - {name: last_day_to_file, data_type: date, description: The last day for a notice of disagreement.}
      - {name: line_ids, data_type: varchar, description: "Our lines, separated by spaces."}
      - {name: receipt_id, data_type: varchar, description: The last call of `reconcile` that brought any of it.}
      - {name: dispute_id, data_type: varchar, description: The narrowest row of `disputes` that is about it.}
      - {name: dispute_status, data_type: varchar, description: That row's status.}
      - {name: is_disputed, data_type: boolean, description: Whether that row's claim covers what still differs.}
      - name: is_open
        data_type: boolean
        description: Whether it is a difference, and not one that an accepted or denied claim covers.

  - name: received_statements
    description: Each file received, by participant and month, and what has replaced it.
    data_tests: [grain: {arguments: {columns: [receipt_id, sha256, participant_id, billing_period]}}]
    config:
      meta:
        scope: {rows: participant_id = $participant, blank: [file_name, replaced_by]}
        empty_without: [ledger.receipts]
    columns:
      - {name: billing_period, data_type: varchar, description: The month of its lines.}
      - {name: participant_id, data_type: varchar, description: The participant. Null if nothing says whose they are.}
      - {name: own_day, data_type: date, description: A statement file's latest trading date. Null for a table.}
      - {name: file_name, data_type: varchar, description: Its name when it was read.}
      - {name: line_count, data_type: integer, description: Its lines for this participant and month.}
      - {name: amount, data_type: "decimal(20, 2)", description: Their sum.}
      - {name: replaced_by, data_type: varchar, description: The later statement file of the same own day.}
      - {name: received_at, data_type: timestamp, description: "When it was read, in UTC."}
      - {name: receipt_id, data_type: varchar, description: The call of `reconcile` in `ledger.receipts`.}
      - {name: sha256, data_type: varchar, description: The hash of its bytes.}
      - {name: replaced_by_sha256, data_type: varchar, description: That of the later file.}

  - name: dispute_positions
    description: Each dispute, with what later statements have recovered of it.
    data_tests: [grain: {arguments: {columns: [dispute_id]}}]
    config:
      meta:
        scope: {rows: participant_id = $participant}
        empty_without: [raw.disputes]
        section: Ch. 9 s. 6.8
        assumptions:
          - kind: assumed
            text: >-
              A statement does not say which dispute an adjustment answers. Any later change to the disputed amount
              counts as recovered, and so does a difference of another month that cancels it.
    columns:
      - {name: dispute_id, data_type: varchar, description: The dispute.}
      - {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: resource_id, data_type: varchar, description: The resource. Null is all of the participant's.}
      - {name: charge, data_type: varchar, description: The charge's code or number.}
      - {name: trading_date, data_type: date, description: The day. Null is the whole month.}
      - {name: hour_ending, data_type: integer, description: The hour. Null is the whole day.}
      - {name: status, data_type: varchar, description: "filed, upheld, denied or accepted."}
      - {name: claimed_amount, data_type: "decimal(20, 2)", description: Positive if it is owed to the participant.}
      - {name: recovered_amount, data_type: "decimal(20, 2)", description: How far the IESO's amount has moved since.}
      - {name: outstanding_amount, data_type: "decimal(20, 2)", description: "The rest of a claim that is filed or upheld."}
      - {name: forgone_amount, data_type: "decimal(20, 2)", description: The rest of one that is denied or accepted.}
      - {name: superseded_by, data_type: varchar, description: "A later dispute of the same item, which takes over the rest."}
      - {name: is_compared, data_type: boolean, description: Whether `marts.reconciliation` has what it is about.}
      - {name: filed_date, data_type: date, description: The day that it was filed.}
      - {name: last_day_to_file, data_type: date, description: That of the last statement that touched the amount.}
      - {name: is_statement_date_assumed, data_type: boolean, description: Whether that day rests on an assumed date.}
      - {name: reference, data_type: varchar, description: The IESO's number for it.}
      - {name: note, data_type: varchar, description: The user's note.}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
