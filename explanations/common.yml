# The steps that `explain` shows. docs/development.md describes the keys.
# A step reads one row of one table and computes nothing; the step named after a charge is its root.
steps:
  parameter:
    table: reference.parameters
    name: "{parameter}"
    value: value
    section: "{case when not is_overridden then source end}"
    formula: "{case when is_overridden then 'overrides the default of ' || default_value end}"
    assumption: >-
      {case when is_assumed then 'Assumed: ' || parameter || ' = ' || value
      || ' could not be checked in the rules. Set it in rule_overrides.' end}

  # Another line, which has an explanation of its own.
  other_line:
    table: marts.settlement_lines
    name: "{charge} of {resource_id}, {coalesce(trading_date::varchar, billing_period)}{' hour ' || hour_ending}"
    value: amount
    unit: $
    section: ""
    order: [billing_period, participant_id, resource_id, charge, trading_date, hour_ending, line_id]
