models:
  - name: cicap
    description: "CICAP, cleared ICAP: held capacity times the resource's ratio of ICAP to UCAP."
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10; Ch. 7 s. 18.8.2
        steps:
          cicap:
            name: CICAP
            value: mw
            unit: MW
            formula: "{held_mw} held × {icap_part} ÷ {ucap_part}, by the resource's ratio of ICAP to UCAP"
            inputs:
              - {step: movement, by: [resource_id, obligation_period], where: input.effective_date <= step.trading_date}
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: held_mw, data_type: "decimal(20, 3)", description: '{{ doc("held_mw") }}'}
      - {name: icap_part, data_type: "decimal(20, 3)", description: "The ratio's numerator: cleared ICAP, or 1."}
      - name: ucap_part
        data_type: decimal(20, 10)
        description: "Its denominator: cleared UCAP, the de-rating factor, or 1."
      - {name: mw, data_type: "decimal(20, 3)", description: "CICAP, to 0.001 MW."}
