models:
  - name: meter_curtailment
    description: Each meter's part in an hour's baseline and curtailment. It informs, and no charge uses it.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending, meter_id]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
        steps:
          meter_curtailment:
            name: Its part of the resource's curtailment, {trading_date} hour {hour_ending}
            value: mwh
            unit: MWh
            formula: "{baseline_mwh} − {consumption_mwh}"
            section: ""
            inputs:
              - {step: meter_baseline, by: &hour [resource_id, trading_date, hour_ending, meter_id]}
              - {step: meter, by: *hour, where: input.measured_date = step.trading_date}
          meter_baseline:
            name: Its part of the resource's baseline
            value: baseline_mwh
            unit: MWh
            formula: in proportion to its readings among those that the baseline was built from
            section: ""
            inputs:
              - {step: baseline, by: [resource_id, trading_date, hour_ending]}
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: meter_id, data_type: varchar, description: '{{ doc("meter_id") }}'}
      - name: baseline_mwh
        data_type: decimal(20, 6)
        description: >-
          The resource's baseline, shared by each meter's part in the highest days (C&I) or the adjustment hours
          (residential).
      - name: consumption_mwh
        data_type: decimal(20, 6)
        description: Metered consumption, the control group aside.
      - name: mwh
        data_type: decimal(20, 6)
        description: The meter's curtailment. An absent reading counts as 0, so it is too high unless `is_complete`.
      - {name: is_complete, data_type: boolean, description: '{{ doc("is_complete") }}'}
