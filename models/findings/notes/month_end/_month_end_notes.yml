anchors:
  - &its_own {rows: value = $participant}

models:
  - name: last_day_to_file_near
    description: A difference has no dispute, and its last day to file is within `dispute_notice_days` business days.
    config: {meta: {finding_group: statements, scope: *its_own}}

  - name: last_day_to_file_passed
    description: A difference has no dispute, and its last day to file has passed.
    config: {meta: {finding_group: statements, scope: *its_own}}

  - name: invoice_differs
    description: An invoice's line differs from the IESO's statements, from our amount or from the rate of HST, or is absent.
    config: {meta: {finding_group: invoices, scope: *its_own}}

  - name: repeated_statement_line
    description: Two statement files that both stand hold the same detail line.
    config: {meta: {finding_group: statements, scope: *its_own}}

  - name: dispute_not_matched
    description: A row of `disputes` matches no amount that has been compared.
    config: {meta: {finding_group: disputes, scope: *its_own}}

  - name: overlapping_disputes
    description: Two disputes that are filed or upheld cover some of the same amounts, as a month's and one of its days' do.
    config: {meta: {finding_group: disputes, scope: *its_own}}
