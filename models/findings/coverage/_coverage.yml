models:
  - name: resource_coverage
    description: What the extracts hold for each resource, in each month of its obligation.
    data_tests: [grain: {arguments: {columns: [resource_id, billing_period]}}]

  - name: meter_gaps
    description: >-
      Each run of hours in which a resource's meter is not read in full, with how many of them an activation, its
      baseline or a test needs.
    # Left to plain dbt: it would group every reading on each run, for a view that no amount rests on.
    data_tests: [grain: {arguments: {columns: [meter_id, starts_at]}, config: {tags: [plain_dbt]}}]
