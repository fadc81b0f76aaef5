anchors:
  - &billing_period {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
  - &participant_id {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}

models:
  - name: invoice_check
    description: Each line of an invoice beside the IESO's statements and our own amount, and its tax beside the rate.
    data_tests: [grain: {arguments: {columns: [invoice_id, charge_type]}}]
    config:
      meta:
        scope: {rows: participant_id = $participant}
        empty_without: [raw.invoices]
        assumptions:
          - kind: assumed
            text: HST applies to every charge, and is rounded once for each line of an invoice or charge of a version.
            override: Set `hst_rate`, or for one charge a parameter such as `hst_rate_caac`.
    columns:
      - {name: invoice_id, data_type: varchar, description: The invoice.}
      - {name: charge_type, data_type: integer, description: The IESO's number for the charge.}
      - *participant_id
      - *billing_period
      - {name: charge, data_type: varchar, description: "The codes of that type, joined by +. Null if capsettle settles none."}
      - {name: amount, data_type: "decimal(20, 2)", description: The line's amount.}
      - name: invoiced_amount
        data_type: decimal(20, 2)
        description: That of all the participant's invoices for this month and charge type, which is what is compared.
      - name: statement_amount
        data_type: decimal(20, 2)
        description: The statements' total for the month, with later adjustments to it. Null until its last day has come.
      - name: issued_amount
        data_type: decimal(20, 2)
        description: The total of the month's own files, with their adjustments to earlier months. An invoice may match either.
      - {name: our_amount, data_type: "decimal(20, 2)", description: The sum of our lines. Null if capsettle settles none.}
      - {name: tax, data_type: "decimal(20, 2)", description: "The line's tax, if given."}
      - {name: hst_rate, data_type: "decimal(20, 10)", description: The rate in force for the charge.}
      - {name: expected_tax, data_type: "decimal(20, 2)", description: The line's amount at that rate.}
      - {name: statement_tax, data_type: "decimal(20, 2)", description: "The tax in the month's own files, if they have it."}
      - name: status
        data_type: varchar
        description: The first that applies of differs_from_statements, tax_differs, differs_from_ours, not_compared and match.
      - {name: invoice_date, data_type: date, description: The invoice's date.}
      - {name: paid_date, data_type: date, description: The day that it was paid.}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}

  - name: stated_amounts
    description: The statements' totals by charge type, both for the lines' own month and for that of their files.
    config: &ephemeral {materialized: ephemeral, contract: {enforced: false}}

  - name: stated_months
    description: Each participant's months whose statements have all come.
    config: *ephemeral

  - name: journal_postings
    description: What each journal entry posts to each account, by its default name.
    config: *ephemeral

  - name: journal_entries
    description: A balanced journal of each issued version, its tax and its payouts, and of what is not yet issued.
    data_tests: [grain: {arguments: {columns: [entry_id, default_account, memo]}}]
    config: {meta: {scope: {rows: participant_id = $participant}}}
    columns:
      - {name: entry_id, data_type: varchar, description: "The month, version, kind and participant. Its rows balance."}
      - name: posting_date
        data_type: date
        description: >-
          The month's last day. For a later version it is the day of issue, and for an accrual on an issued month the last
          day settled.
      - *billing_period
      - *participant_id
      - {name: kind, data_type: varchar, description: "statement, accrual, tax or payout."}
      - {name: account, data_type: varchar, description: "Your own from `accounts`, or else the default name."}
      - {name: debit, data_type: "decimal(20, 2)", description: 0 on a credit's row.}
      - {name: credit, data_type: "decimal(20, 2)", description: 0 on a debit's row.}
      - {name: memo, data_type: varchar, description: What the row is for.}
      - {name: version, data_type: integer, description: The issued version. Null for an accrual.}
      - {name: default_account, data_type: varchar, description: The account's default name.}
