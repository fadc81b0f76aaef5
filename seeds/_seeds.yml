seeds:
  - name: parameter_defaults
    description: Each rule parameter's range and source, whether it is assumed, and its default until a rule set changes it.
    config:
      column_types: {value: varchar, minimum: integer, maximum: integer, choices: varchar}

  - name: charge_catalogue
    description: >
      Each charge that capsettle settles. Its model has its code as a name, in lower case. Its dates are blank
      unless an amendment began or ended it, and are compared with the same day as a rule set's.
    config:
      column_types: {first_date: date, last_date: date}

  - name: rule_set_catalogue
    description: >
      Each rule set, from its first day. `changes` has the parameters and charge types that it gives a new
      default, as `name=value` with spaces between.
    config:
      column_types: {first_date: date, changes: varchar}

  - name: charge_type_defaults
    description: The IESO's number for a charge, or for one component of it.
    config:
      column_types: {component: varchar, charge_type: integer}

  - name: holiday_rules
    description: >
      The built-in holidays. One falls on its earliest date, on the first `on_weekday` from that date
      (Monday is 1), or some days after Easter Sunday.
