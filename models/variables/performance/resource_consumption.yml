models:
  - name: resource_consumption
    description: A resource's energy in each hour that an activation needs.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, measured_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.2.1
        steps:
          consumption:
            name: &metered Metered on {measured_date} hour {hour_ending}
            value: mwh
            unit: MWh
            formula: {is_missing: readings are missing}
            section: ""
            inputs:
              - step: meter
                by: &hour [resource_id, trading_date, measured_date, hour_ending]
                where: not (input.is_control and input.is_complete)
          baseline_day:
            name: *metered
            value: mwh
            unit: MWh
            formula:
              is_highest: {is_missing: readings are missing}
              else: {is_missing: not among the highest; readings are missing, else: not among the highest}
            section: ""
            inputs:
              - {step: meter, by: *hour, where: not input.is_control}
          control_group:
            name: Control group on {measured_date} hour {hour_ending}
            value: control_mwh
            unit: MWh
            section: ""
            inputs:
              - {step: meter, by: *hour, where: input.is_control}
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: measured_date, data_type: date, description: '{{ doc("measured_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: is_adjustment_hour, data_type: boolean, description: '{{ doc("is_adjustment_hour") }}'}
      - {name: is_activation_hour, data_type: boolean, description: '{{ doc("is_activation_hour") }}'}
      - {name: mwh, data_type: "decimal(20, 6)", description: "The sum of its meters, the control group aside."}
      - {name: control_mwh, data_type: "decimal(20, 6)", description: The sum of the control group.}
      - {name: is_missing, data_type: boolean, description: '{{ doc("is_missing") }}'}
      - name: is_highest
        data_type: boolean
        description: Whether this baseline day is among the hour's highest, which are averaged.
