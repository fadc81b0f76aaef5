# capsettle writes the ledger and dbt only reads it. capsettle/ledger/format_1.sql defines its columns.
sources:
  - name: ledger
    tables:
      - name: statements
        description: Each issued version of a billing period's statement.

      - name: statement_lines
        description: Each line of each issued version.

      - name: receipts
        description: Each call of `reconcile` that brought something new, with its settings.

      - name: received_lines
        description: Each amount in the statements received from the IESO.
