models:
  - name: caboc_days
    description: The days of every buy-out, under each version of the formula.
    data_tests: [grain: {arguments: {columns: [buyout_id, trading_date, buyout_rule]}}]
    config:
      meta:
        scope: {rows: resource_id in $resources}
        section: Ch. 9 s. 4.7J.3
        steps:
          buyout_day:
            name: "{trading_date}"
            value: price_per_mw
            unit: $/MW
            # Each version of the charge emits its own term, in the rule's symbols.
            formula: "{replace(replace(daily_term, 'CACP', operand(cacp)), 'CNPF', operand(cnpf))}"
            section: ""
            inputs:
              - {step: cacp, by: [resource_id, trading_date]}
              - {step: cnpf, by: [billing_period], where: "contains(step.daily_term, 'CNPF')"}
    columns:
      - {name: buyout_id, data_type: varchar, description: '{{ doc("buyout_id") }}'}
      - {name: trading_date, data_type: date, description: A business day that it covers.}
      - {name: buyout_rule, data_type: varchar, description: '{{ doc("buyout_rule") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: resource_id, data_type: varchar, description: '{{ doc("line_resource_id") }}'}
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: cacp, data_type: "decimal(20, 2)", description: '{{ doc("cacp") }}'}
      - {name: cnpf, data_type: "decimal(20, 10)", description: '{{ doc("cnpf") }}'}
      - {name: daily_term, data_type: varchar, description: '{{ doc("daily_term") }}'}
      - {name: price_per_mw, data_type: "decimal(20, 12)", description: '{{ doc("daily_term_value") }}'}
