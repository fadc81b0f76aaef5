models:
  - name: closing_months
    description: The last month of each settled obligation period, in which the true-ups fall.
    data_tests: [grain: {arguments: {columns: [resource_id, obligation_period]}}]
    config:
      contract: {enforced: false}
      meta:
        section: Ch. 9 ss. 4.7J.6, 4.7J.7
