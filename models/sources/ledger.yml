# capsettle writes the ledger and dbt only reads it. capsettle/ledger/format_*.sql define its columns.
sources:
  - name: ledger
    tables:
      - name: statements
        description: Each issued version of a billing period's statement.
        config: {meta: {scope: {rows: "true", blank: [has_accepted_warnings]}}}

      - name: statement_lines
        description: Each line of each issued version.
        config: {meta: {scope: {rows: participant_id = $participant}}}

      - name: statement_payouts
        description: The contributor payouts that each version was issued with.
        config:
          meta:
            scope:
              rows: >-
                participant_id = $participant
                or participant_id is null and (billing_period, version, resource_id, charge) in (
                  select (billing_period, version, resource_id, charge) from ${ledger.statement_lines} where amount <> 0
                )
              earlier_rows: >-
                (billing_period, version, resource_id, charge) in (
                  select (billing_period, version, resource_id, charge) from ${ledger.statement_lines} where amount <> 0
                )

      - name: statement_closings
        description: The months whose customers' statements each version froze.

      - name: statement_balances
        description: The customers' balances of those months.
        config: &own {meta: {scope: {rows: participant_id = $participant}}}

      - name: statement_site_lines
        description: Their sites' terms and amounts.
        config: *own

      - name: statement_events
        description: Their sites' results in events.
        config: *own

      - name: statement_adjustments
        description: Their adjustments to earlier months.
        config: *own

      - name: lost_entries
        description: What `restore --partial` went on without.

      - name: statement_rule_sets
        description: The rule sets of each version's lines, with their basis.
        config: {meta: {scope: public}}

      - name: statement_accounts
        description: The user's own accounts when each version was issued.

      - name: statement_parameters
        description: The parameters in force when each version was issued.
        config: {meta: {scope: public}}

      - name: received_files
        description: The files of each receipt, in the order in which they were given.

      - name: receipts
        description: Each call of `reconcile` that brought something new, with its settings.

      - name: received_lines
        description: Each amount in the statements received from the IESO.
