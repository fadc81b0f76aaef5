models:
  - name: running_true_ups
    description: Both true-ups as they stand at the end of each month. CAACT and CACT are those of the last.
    data_tests: [grain: {arguments: {columns: [resource_id, billing_period]}}]
    config:
      contract: {enforced: false}
      meta:
        section: Ch. 9 ss. 4.7J.6, 4.7J.7
