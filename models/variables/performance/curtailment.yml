models:
  - name: curtailment
    description: "Curtailed MW: baseline less consumption."
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
        steps:
          curtailment:
            name: Curtailed in hour {hour_ending}
            value: mwh
            unit: MWh
            formula: "{baseline_mwh} − {consumption_mwh}"
            inputs:
              - {step: baseline, by: [resource_id, trading_date, hour_ending]}
              - {step: consumption, by: [resource_id, trading_date, hour_ending, measured_date = trading_date]}
              - {step: outage, by: [resource_id, trading_date]}
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: baseline_mwh, data_type: "decimal(20, 3)", description: The baseline.}
      - name: consumption_mwh
        data_type: decimal(20, 6)
        description: Metered consumption, the control group aside.
      - {name: is_missing, data_type: boolean, description: '{{ doc("is_missing") }}'}
      - {name: mwh, data_type: "decimal(20, 6)", description: The energy curtailed. It may be negative.}
