models:
  - name: input_months
    description: The months at which something to settle begins, and the last one settled.
    data_tests: [grain: {arguments: {columns: [billing_period]}}]

  - name: obligation_periods
    description: The seasons around the data, with their first and last days.
    data_tests: [grain: {arguments: {columns: [obligation_period]}}]
    config:
      meta:
        section: 2021 auction design

  - name: rule_sets
    description: >-
      Each subject's rules from one amendment to the next, with their source. `basis` is `text` (built from the
      rule's words), `reported` (from a public report of a change) or `carried` (no change is known, and the
      text could not be checked). A subject's earliest set also settles all that comes before it.
    data_tests: [grain: {arguments: {columns: [rule_set]}}]

  - name: charge_rule_sets
    description: The days on which each rule set levies each charge.
    data_tests: [grain: {arguments: {columns: [charge, rule_set]}}]

  - name: parameter_changes
    description: Each default that a rule set changes, until another changes it again.
    data_tests: [grain: {arguments: {columns: [parameter, first_date]}}]

  - name: parameter_definitions
    description: "Everything that `rule_overrides` can set: the parameters and the charge types."
    data_tests: [grain: {arguments: {columns: [parameter]}}]

  - name: parameter_overrides
    description: The user's overrides, each checked against its parameter's type and range.
    # Two rows may spell one parameter in two ways, if they agree on its value.
    data_tests: [grain: {arguments: {columns: [parameter, obligation_period, source_file, source_line]}}]

  - name: parameters
    description: >-
      The value of each parameter in force in each obligation period, with its source and whether it is
      assumed.
    data_tests: [grain: {arguments: {columns: [obligation_period, parameter]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
        steps:
          parameter:
            name: "{parameter}"
            value: value
            formula: {is_overridden: "overrides the default of {default_value}"}
            section: {not is_overridden: "{source}"}
            assumption:
              is_assumed: "Assumed: {parameter} = {value} could not be checked in the rules. Set it in rule_overrides."

  - name: rules
    description: The parameters in force as typed columns, for models to join.
    data_tests: [grain: {arguments: {columns: [obligation_period]}}]
    config:
      meta:
        # A model that reads it is built again only when a column that it names has changed.
        read_by_column: true
        section: Ch. 9 s. 3.1.10

  - name: charge_types
    description: The IESO's charge type numbers in force.
    data_tests: [grain: {arguments: {columns: [obligation_period, charge, component]}}]

  - name: built_in_holidays
    description: The dates of the built-in holidays.
    data_tests: [grain: {arguments: {columns: [holiday_date]}}]
    config:
      meta:
        section: Legislation Act, 2006, s. 88
        assumptions:
          - kind: assumed
            text: >-
              Civic Holiday and, from 2021, September 30 are holidays, as in the IESO's 2024 market calendar.
              A holiday on a weekend moves to the next free weekday.
            override: List the year's holidays in the `holidays` extract.

  - name: calendar
    description: Each day with its periods, its availability window and a running count of business days.
    data_tests: [grain: {arguments: {columns: [trading_date]}}]
    config:
      meta:
        section: Ch. 11 (business day, availability window)
        steps:
          window:
            name: Availability window
            value: window_hours
            unit: h
            formula: hours {first_window_hour} to {last_window_hour}
            section: ""
            parameters:
              summer_window_first_hour: &summer step.obligation_period like '%summer'
              summer_window_last_hour: *summer
              winter_window_first_hour: &winter step.obligation_period like '%winter'
              winter_window_last_hour: *winter

  - name: window_hours
    description: The hours of the availability window.
    data_tests: [grain: {arguments: {columns: [trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 11 (availability window)

  - name: settled_months
    description: The billing periods that the run settles.
    data_tests: [grain: {arguments: {columns: [billing_period]}}]
