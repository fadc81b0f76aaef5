models:
  - name: non_hourly_totals
    description: What each month recovers, and what it distributes.
    data_tests: [grain: {arguments: {columns: [billing_period, charge]}}]
    config:
      meta:
        scope: public
        section: Ch. 9 s. 4.8 (2006)
        steps:
          non_hourly_total:
            scope: {totals: {shared_line: The whole market's lines}}
            name:
              charge = 'MONTHLY_RECOVERY': To recover in {billing_period}
              else: To distribute in {billing_period}
            value: amount
            unit: $
            formula: "{lines_amount} from the month's lines + {given_amount} of other amounts"
            parameters: [day_ahead_uplift]
            inputs:
              - step: non_hourly_amount
                by: [billing_period]
                where: (input.section like '4.8.1.%') = (step.charge = 'MONTHLY_RECOVERY')
              - step: shared_line
                by: [billing_period]
                where: >-
                  case step.charge
                  when 'MONTHLY_RECOVERY' then input.charge in charges_with('shared_by', ['MONTHLY_RECOVERY'])
                  or (step.day_ahead_uplift = 'monthly' and input.charge in charges_with('shared_by_if_monthly', ['MONTHLY_RECOVERY']))
                  when 'MONTHLY_DISTRIBUTION' then input.charge in charges_with('shared_by', ['MONTHLY_DISTRIBUTION'])
                  or (step.day_ahead_uplift = 'monthly' and input.charge in charges_with('shared_by_if_monthly', ['MONTHLY_DISTRIBUTION']))
                  end
          non_hourly_amount:
            table: raw.non_hourly_amounts
            name: Amount under s. {section}
            value: amount
            unit: $
    columns:
      - {name: billing_period, data_type: varchar, description: "The month, such as 2007-06."}
      - {name: obligation_period, data_type: varchar, description: The season whose parameters apply.}
      - {name: charge, data_type: varchar, description: MONTHLY_RECOVERY or MONTHLY_DISTRIBUTION.}
      - {name: day_ahead_uplift, data_type: varchar, description: "The parameter in force: hourly or monthly."}
      - {name: lines_amount, data_type: "decimal(20, 2)", description: "What the lines paid out, or collected."}
      - {name: given_amount, data_type: "decimal(20, 2)", description: The month's `non_hourly_amounts`.}
      - {name: withdrawn_mwh, data_type: "decimal(20, 3)", description: '{{ doc("withdrawn_mwh") }}'}
      - {name: amount, data_type: "decimal(20, 2)", description: "Their sum, which is not negative."}
