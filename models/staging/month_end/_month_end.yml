models:
  - name: stg_accounts
    description: The user's own accounts, with each default name in one spelling. A table, because `issue` keeps it.
    data_tests: [grain: {arguments: {columns: [written_account]}}]

  - name: stg_disputes
    description: The disputes, with each charge in one spelling.

  - name: stg_invoices
    description: The lines of the IESO's invoices.

  - name: stg_location_ids
    description: The IESO's numbers for resources, without their leading zeros.

  - name: stg_today
    description: The day of the last run or receipt.
