models:
  - name: meter_consumption
    description: Each meter's energy in each hour that an activation needs. An absent reading counts as 0.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, measured_date, hour_ending, meter_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.2.1
        steps:
          meter:
            name:
              is_control: Control meter {meter_id}
              else: Meter {meter_id}
            value: mwh
            unit: MWh
            formula:
              not is_complete: absent readings count as 0
            section: ""
            inputs:
              - step: reading
                by: &hour [meter_id, trading_date = reading_date, hour_ending = reading_hour]
                where: not input.is_estimated and not input.is_correction
              - {step: estimate, by: *hour, where: input.is_estimated and not input.is_correction}
              - {step: correction, by: *hour, where: input.is_correction}
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: measured_date, data_type: date, description: '{{ doc("measured_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: meter_id, data_type: varchar, description: '{{ doc("meter_id") }}'}
      - {name: is_control, data_type: boolean, description: Whether the meter is in the control group.}
      - {name: reading_date, data_type: date, description: The day of the reading.}
      - {name: reading_hour, data_type: integer, description: "Its hour ending, 1 to 24."}
      - {name: mwh, data_type: "decimal(20, 6)", description: The meter's energy.}
      - {name: is_complete, data_type: boolean, description: '{{ doc("is_complete") }}'}
