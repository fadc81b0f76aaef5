sources:
  - name: raw
    tables:
      - name: holidays
        description: Holidays. They replace the built-in list for each calendar year that they mention.
        config: {meta: {key: [holiday_date]}}
        columns:
          - name: holiday_date
            description: A day that is no business day.
            config: {meta: {type: date, other_names: [date]}}

      - name: rule_overrides
        description: Your own values for rule parameters. A row for an obligation period beats a row with none.
        config: {meta: {key: [parameter, obligation_period]}}
        columns:
          - name: parameter
            description: The parameter's name.
            config: {meta: {type: text}}
          - name: obligation_period
            description: The season that it applies to. Blank means all.
            config: {meta: {type: obligation_period, optional: true}}
          - name: value
            description: The value to use.
            config: {meta: {type: text}}
