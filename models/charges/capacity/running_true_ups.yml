models:
  - name: running_true_ups
    description: The sums that the true-ups take, from the period's start to the end of each month.
    data_tests: [grain: {arguments: {columns: [resource_id, billing_period]}}]
    config:
      contract: {enforced: false}
      meta:
        section: Ch. 9 ss. 4.7J.6, 4.7J.7
