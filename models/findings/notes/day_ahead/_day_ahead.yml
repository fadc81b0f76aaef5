models:
  - name: totals_not_shared
    description: A month has totals to share, and there is no `withdrawals` extract.
    config:
      meta:
        section: Ch. 9 ss. 3.9.2, 4.8 (2006)
