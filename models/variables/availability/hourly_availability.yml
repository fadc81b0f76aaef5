models:
  - name: hourly_availability
    description: How far a resource fell short of its obligation, or went beyond it, in each window hour.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 ss. 4.7J.2.1, 4.7J.6
        steps:
          short_hour:
            name: Shortfall in hour {hour_ending}
            value: shortfall_mw
            unit: MW
            formula: "{cco_mw} − {available_mw}"
            section: ""
            inputs:
              - {step: cco, by: [resource_id, trading_date]}
              - {step: drebq, by: [resource_id, trading_date, hour_ending]}
              - {step: caeo, by: [resource_id, trading_date, hour_ending]}
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: cco_mw, data_type: "decimal(20, 3)", description: '{{ doc("cco_mw") }}'}
      - {name: available_mw, data_type: "decimal(20, 3)", description: DREBQ or CAEO.}
      - {name: rac_mw, data_type: "decimal(20, 13)", description: RAC.}
      - {name: shortfall_mw, data_type: "decimal(20, 3)", description: "max(0, CCO − DREBQ or CAEO)."}
      - {name: surplus_mw, data_type: "decimal(20, 13)", description: "max(0, RAC − CCO)."}
