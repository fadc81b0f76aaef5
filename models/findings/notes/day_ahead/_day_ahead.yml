models:
  - name: totals_not_shared
    description: A month has totals to share, and there is no `withdrawals` extract.
    config:
      meta:
        section: Ch. 9 ss. 3.9.2, 4.8 (2006)
        scope: public

  - name: day_ahead_study
    description: A month has day-ahead lines dated 2012 or later, when the rules of 2006 had been replaced.
    config: {meta: {scope: public}}

  - name: partly_overlapped_start
    description: A real-time start is paid nothing, though a day-ahead start covers only part of its time.
    config:
      meta:
        section: Ch. 9 s. 4.7B.4 (2006)
