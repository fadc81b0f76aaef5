models:
  - name: cacd
    description: What a generator import pays for capacity that was also committed elsewhere.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.8
        assumptions:
          - kind: reading
            text: >-
              Every settled month of the obligation period is charged, on the whole OCMW even where the
              resource holds less.
        steps:
          cacd:
            name: CACD of {resource_id}, {billing_period}
            value: amount
            unit: $
            terms: {deficiency_multiplier: "{deficiency_multiplier}", OCMW: "{ocmw_mw} MW", Σ CACP_h: "{cacp_total}"}
            formula: "{CACD}, the sum of each business day's CACP"
            parameters: [deficiency_multiplier]
            inputs:
              - {step: ocmw, by: [resource_id, obligation_period]}
              - {step: priced_day, by: [resource_id, billing_period], where: input.cacp is not null}
          priced_day:
            table: variables.obligation_days
            name: Price for {trading_date}
            value: cacp
            unit: $/MW-day
            section: ""
            inputs:
              - {step: cacp, by: [resource_id, trading_date]}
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
      - {name: deficiency_multiplier, data_type: "decimal(20, 10)", description: The parameter in force.}
      - {name: ocmw_mw, data_type: "decimal(20, 3)", description: OCMW.}
      - {name: cacp_total, data_type: "decimal(20, 2)", description: CACP summed over the month's business days.}
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
