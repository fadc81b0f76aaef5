models:
  - name: caeop
    description: What an HDR is paid for an hour of an emergency activation.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 ss. 4.7J.5.2, 4.7J.5.3
        steps:
          caeop:
            name: CAEOP of {resource_id}, {trading_date} hour {hour_ending}
            value: amount
            unit: $
            terms: {HDRBP: "{hdrbp}", energy price: "{energy_price}", HDRDC: "{hdrdc_mwh} MWh"}
            formula:
              outcome = 'missing': nothing is paid, because the hour's measurement is missing
              outcome = 'no_bid': nothing is paid, because there was no real-time bid
              outcome = 'paid': "{CAEOP}"
            inputs:
              - {step: activation, by: [resource_id, trading_date]}
              - {step: hdrbp, by: &hour [resource_id, trading_date, hour_ending]}
              - {step: given_price, by: *hour}
              - {step: published_price, by: [trading_date, hour_ending], where: step.price_source <> 'hourly_prices'}
              - {step: hdrdc, by: *hour}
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
      - {name: is_missing, data_type: boolean, description: '{{ doc("is_missing") }}'}
      - {name: hdrbp, data_type: "decimal(20, 2)", description: "HDRBP, in $/MWh."}
      - name: hoep
        data_type: decimal(20, 2)
        description: The same as `energy_price`, under the name that it had until April 2025.
      - {name: hdrdc_mwh, data_type: "decimal(20, 3)", description: HDRDC.}
      - {name: energy_price, data_type: "decimal(20, 2)", description: "The hour's energy price, in $/MWh."}
      - {name: price_name, data_type: varchar, description: Which price that is.}
      - {name: price_source, data_type: varchar, description: '{{ doc("price_source") }}'}
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
      - {name: outcome, data_type: varchar, description: "paid, missing or no_bid."}
