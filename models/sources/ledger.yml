# capsettle writes the ledger and dbt only reads it. capsettle/ledger/format_*.sql define its columns.
sources:
  - name: ledger
    tables:
      - name: statements
        description: Each issued version of a billing period's statement.

      - name: statement_lines
        description: Each line of each issued version.

      - name: statement_payouts
        description: The contributor payouts that each version was issued with.

      - name: statement_rule_sets
        description: The rule sets of each version's lines, with their basis.

      - name: receipts
        description: Each call of `reconcile` that brought something new, with its settings.

      - name: received_lines
        description: Each amount in the statements received from the IESO.
