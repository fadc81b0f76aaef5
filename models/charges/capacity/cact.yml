models:
  - name: cact
    description: Keeps a period's charges from exceeding its payments. The catalogue says which it nets.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.7
        steps:
          cact:
            name: CACT of {resource_id}, {obligation_period}
            value: amount
            unit: $
            terms: {Σ payments: "{payments_amount} of payments", Σ charges: "{charges_amount} of charges"}
            formula: "{CACT}"
            inputs:
              - step: other_line
                by: [resource_id, obligation_period]
                where: input.charge in charges_with('in_cact', ['payment', 'charge'])
    columns:
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}
      - {name: resource_id, data_type: varchar, description: '{{ doc("line_resource_id") }}'}
      - {name: charge, data_type: varchar, description: '{{ doc("charge") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("line_trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("line_hour_ending") }}'}
      - {name: source_id, data_type: varchar, description: '{{ doc("source_id") }}'}
      - {name: component, data_type: varchar, description: '{{ doc("component") }}'}
      - {name: line_id, data_type: varchar, description: '{{ doc("line_id") }}'}
      - {name: rule_set, data_type: varchar, description: '{{ doc("rule_set") }}'}
      - {name: payments_amount, data_type: "decimal(20, 2)", description: The period's payments that it nets.}
      - {name: charges_amount, data_type: "decimal(20, 2)", description: The period's charges that it nets.}
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
