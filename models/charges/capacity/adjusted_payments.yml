models:
  - name: adjusted_payments
    description: CAAP × UCAP Adjustment, in each month of an HDR that has a shortfall.
    data_tests: [grain: {arguments: {columns: [resource_id, billing_period]}}]
    config:
      meta:
        section: Ch. 9 ss. 4.7J.2.9, 4.7J.6
        steps:
          adjusted_payment:
            name: CAAP × UCAP Adjustment in {billing_period}
            value: adjustment_amount
            unit: $
            formula: "{caap_amount} × {ucap_adjustment}"
            section: ""
            parameters: {true_up_adjusts_every_month: not step.is_adjusted_month}
            inputs:
              - {step: ucap_adjustment, by: [resource_id, obligation_period]}
              - {step: caap, by: [resource_id, billing_period]}
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("line_resource_id") }}'}
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}
      - {name: caap_amount, data_type: "decimal(20, 2)", description: '{{ doc("caap_amount") }}'}
      - {name: ucap_adjustment, data_type: "decimal(20, 6)", description: '{{ doc("ucap_adjustment") }}'}
      - {name: is_adjusted_month, data_type: boolean, description: Whether CAIPA covers the month.}
      - {name: is_in_true_up, data_type: boolean, description: Whether CAACT counts it.}
      - {name: adjustment_amount, data_type: "decimal(20, 2)", description: "Their product, rounded to the cent."}
