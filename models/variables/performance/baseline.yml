models:
  - name: baseline
    description: What an HDR would have consumed in an activation hour.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 ss. 3.1.10, 4.7J.2.2.1
        steps:
          baseline:
            name: Baseline
            value: mwh
            unit: MWh
            formula: "{standard_mwh} × {in_day_factor}"
            inputs:
              - {step: standard_baseline, by: [resource_id, trading_date, hour_ending]}
              - {step: in_day_factor, by: [resource_id, trading_date]}
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: standard_mwh, data_type: "decimal(20, 6)", description: The standard baseline.}
      - {name: in_day_factor, data_type: "decimal(20, 10)", description: The in-day factor.}
      - {name: mwh, data_type: "decimal(20, 3)", description: "Their exact product, rounded to 0.001."}
