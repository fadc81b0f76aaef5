seeds:
  - name: parameter_defaults
    description: Each rule parameter's default, range and source, and whether it is assumed.
    config:
      column_types: {value: varchar, minimum: integer, maximum: integer, choices: varchar}

  - name: charge_catalogue
    description: Each charge that capsettle settles. Its model has its code as a name, in lower case.

  - name: charge_type_defaults
    description: The IESO's number for a charge, or for one component of it.
    config:
      column_types: {component: varchar, charge_type: integer}

  - name: holiday_rules
    description: >
      The built-in holidays. One falls on its earliest date, on the first `on_weekday` from that date
      (Monday is 1), or some days after Easter Sunday.
