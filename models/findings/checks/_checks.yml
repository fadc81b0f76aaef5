models:
  - name: uplift_not_zero_sum
    description: A month whose cost is shared over loads does not net to zero.
    config:
      meta:
        section: Ch. 9 s. 4.7J.8

  - name: true_up_exceeds_owed
    description: CAACT is negative, or more than was owed.
    config:
      meta:
        section: Ch. 9 s. 4.7J.6

  - name: negative_net_after_true_up
    description: After CACT, a resource's period nets less than zero.
    config:
      meta:
        section: Ch. 9 s. 4.7J.7

  - name: negative_cco
    description: >-
      A CCO is negative, or its floor at 0 hides a cut of more than the resource held when it was cut.
    config:
      meta:
        section: Ch. 9 s. 3.1.10

  - name: line_differs_from_charge
    description: A line's amount is not that of its charge table.

  - name: repeated_line
    description: Two lines have the same `line_id`.

  - name: uncatalogued_charge
    description: The charge catalogue has changed since `make docs` wrote the list that dbt reads.

  - name: hourly_uplift_not_zero_sum
    description: In an hour with withdrawals, HOURLY_UPLIFT and the amounts that it shares do not net to zero.
    config:
      meta:
        section: Ch. 9 s. 3.9 (2006)

  - name: monthly_recovery_not_zero_sum
    description: In a month with withdrawals, MONTHLY_RECOVERY and the amounts that it recovers do not net to zero.
    config:
      meta:
        section: Ch. 9 s. 4.8.1 (2006)

  - name: monthly_distribution_not_zero_sum
    description: >-
      In a month with withdrawals, MONTHLY_DISTRIBUTION and the amounts that it distributes do not net to zero.
    config:
      meta:
        section: Ch. 9 s. 4.8.2 (2006)

  - name: import_guarantee_out_of_bounds
    description: An import is paid both guarantees, or its offset takes back more than it was paid.
    config:
      meta:
        section: Ch. 9 ss. 3.8A.1, 3.8A.4 (2006)

  - name: journal_not_balanced
    description: A journal entry's debits differ from its credits.
