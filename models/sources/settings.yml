sources:
  - name: raw
    tables:
      - name: holidays
        description: Holidays. They replace the built-in list for each calendar year that they mention.
        config: {meta: {key: [holiday_date], scope: public}}
        columns:
          - name: holiday_date
            description: A day that is no business day.
            config: {meta: {type: date, other_names: [date]}}

      - name: rule_overrides
        description: Your own values for rule parameters. A row for an obligation period beats a row with none.
        config: {meta: {key: [parameter, obligation_period], scope: public}}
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

      - name: accepted_findings
        description: Warnings that you accept for good, so that they hold back no statement.
        config: {meta: {key: [code, billing_period, resource_id]}}
        columns:
          - name: code
            description: The warning's code, as a run prints it.
            config: {meta: {type: text}}
          - name: billing_period
            description: The month that the warning names. Blank means any, or none. A `lone_date` needs its date's month.
            config: {meta: {type: billing_period, optional: true}}
          - name: resource_id
            description: The resource that the warning names. Blank means any, or none.
            config: {meta: {type: text, optional: true}}
          - name: reason
            description: Why it is accepted. Each statement that it lets through records this.
            config: {meta: {type: text}}
