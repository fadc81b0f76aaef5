models:
  - name: capacity_cost
    description: >-
      What the uplift recovers in each month: the net of the other capacity charges, or the market's total
      where it is given.
    data_tests: [grain: {arguments: {columns: [billing_period]}}]
    config:
      meta:
        scope: public
        section: Ch. 9 s. 4.7J.8
        steps:
          capacity_cost:
            scope: {totals: {other_line: The whole market's capacity lines}}
            name: Capacity cost of {billing_period}
            value: amount
            unit: $
            formula:
              is_market_total: the market's total, of which Class A bears {market_class_a_cost}
              else: the sum of the month's capacity lines
            inputs:
              - step: other_line
                by: [billing_period]
                where: input.charge in charges_with('shared_by', ['CAU']) and not step.is_market_total
    columns:
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: is_market_total, data_type: boolean, description: Whether the cost comes from `market_totals`.}
      - {name: amount, data_type: "decimal(20, 2)", description: The cost. Positive when resources were paid.}
      - {name: market_class_a_cost, data_type: "decimal(20, 2)", description: "Class A's part, from `market_totals`."}
      - {name: market_class_b_mwh, data_type: "decimal(20, 3)", description: "The Class B load, from `market_totals`."}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
