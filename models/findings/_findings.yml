models:
  - name: unlisted_customers
    description: The first terms of each customer that `customers` lacks, with the one there that it may be meant for.

  - name: near_miss_names
    description: Delivery points and meters that belong to no resource but look like one that does.
    data_tests: [grain: {arguments: {columns: [source_file, column_name, name, known_name]}}]

  - name: obligated_months
    description: The settled months in which a resource has an obligation.
    data_tests: [grain: {arguments: {columns: [resource_id, billing_period]}}]

  - name: assessed_activations
    description: The activations whose measurements bear on an amount.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date]}}]

  - name: failed_dispatch_hours
    description: Each hour that failed its dispatch, with its charge on both readings of DRSQty in words.

  - name: obligated_rule_sets
    description: The rule set of each obligation period that has a line.
    data_tests: [grain: {arguments: {columns: [obligation_period]}}]

  - name: unshared_costs
    description: Capacity cost that no load with volume is there to pay.
    data_tests: [grain: {arguments: {columns: [billing_period]}}]

  - name: refusals
    description: The problems in the input that only the models can see. Any row refuses the run.

  - name: failed_checks
    description: The identities that the results break. Any row stops the run.

  - name: missing_data
    description: The warnings that make a month incomplete.

  - name: finding_codes
    description: The codes that a finding may have, and whether each is an error's.
    data_tests: [grain: {arguments: {columns: [code]}}]

  - name: acceptable_findings
    description: The warnings, with the notes of the reader and of the models that choose their own severity.

  - name: acceptances
    description: Each row of `accepted_findings` beside the warnings that it matches. The narrowest gives the reason.
    data_tests: [grain: {arguments: {columns: [code, billing_period, resource_id, source_file, source_line]}}]

  - name: settlement_findings
    description: Everything that loading and settling found.

  - name: held_tests
    description: Each dispatch test and capacity test so far, with the sections that provide for it and for its hours.
