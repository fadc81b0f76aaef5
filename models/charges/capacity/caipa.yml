models:
  - name: caipa
    description: >-
      Takes back the part of an HDR's payment that its test did not bear out, less the availability charges
      that it already paid.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.9
        steps:
          caipa:
            name: CAIPA of {resource_id}, {billing_period}
            value: amount
            unit: $
            terms: {CAAP × UCAP Adjustment: "{adjustment_amount}", CAAC: "{caac_amount} CAAC"}
            formula: "{CAIPA}"
            inputs:
              - {step: adjusted_payment, by: [resource_id, billing_period]}
              - {step: other_line, by: [resource_id, billing_period], where: input.charge = 'CAAC'}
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
      - {name: caap_amount, data_type: "decimal(20, 2)", description: '{{ doc("caap_amount") }}'}
      - {name: ucap_adjustment, data_type: "decimal(20, 6)", description: '{{ doc("ucap_adjustment") }}'}
      - name: adjustment_amount
        data_type: decimal(20, 2)
        description: CAAP × UCAP Adjustment, rounded to the cent.
      - {name: caac_amount, data_type: "decimal(20, 2)", description: The month's CAAC.}
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
