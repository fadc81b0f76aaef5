models:
  - name: month_end_findings
    description: The notes on received statements, invoices and disputes. `reconcile` brings them up to date too.
    config: {meta: {empty_without: [ledger.receipts, raw.invoices, raw.disputes]}}

  - name: statement_dates
    description: The date that was given for the statement of each month's last day.
    data_tests: [grain: {arguments: {columns: [billing_period, participant_id]}}]
    config: {meta: {empty_without: [ledger.receipts]}}

  - name: undisputed_differences
    description: The open differences that have no dispute, by resource and last day to file.
