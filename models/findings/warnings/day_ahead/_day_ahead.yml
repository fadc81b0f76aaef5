models:
  - name: missing_generator_intervals
    description: A start counts absent intervals as earning nothing.
    config:
      meta:
        finding_group: missing_data

  - name: overlapping_starts
    description: A generator has two starts of one kind at once.

  - name: positive_debit
    description: A reserve debit in `market_amounts` is positive.
    config:
      meta:
        section: Ch. 9 s. 3.9.1 (2006)
        scope:
          rows: (source_file, source_line) in (select (source_file, source_line) from ${raw.market_amounts})

  - name: unshared_total
    description: An hour or a month has a total to share, but no withdrawals.
    config:
      meta:
        section: Ch. 9 ss. 3.9.2, 4.8 (2006)
        scope: public
