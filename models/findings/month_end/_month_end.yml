# The three lists of notes are apart, so that each is spared while it has no input. `reconcile` brings them up to date too.
models:
  - name: statement_findings
    description: The notes on received statements.
    config: {meta: {empty_without: [ledger.receipts]}}

  - name: invoice_findings
    description: The notes on invoices.
    config: {meta: {empty_without: [raw.invoices]}}

  - name: dispute_findings
    description: The notes on disputes.
    config: {meta: {empty_without: [raw.disputes]}}

  - name: statement_dates
    description: The date that was given for the statement of each month's last day.
    data_tests: [grain: {arguments: {columns: [billing_period, participant_id]}}]
    config: {meta: {empty_without: [ledger.receipts]}}

  - name: undisputed_differences
    description: The open differences that have no dispute, by resource and last day to file.
