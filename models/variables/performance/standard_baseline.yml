models:
  - name: standard_baseline
    description: >-
      The baseline before its in-day adjustment: the mean of the highest days (C&I), or the control group's
      consumption (residential).
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 ss. 3.1.10, 4.7J.2.2.1
        assumptions:
          - kind: assumed
            text: >-
              A C&I baseline is, hour by hour, the mean of the highest {baseline_highest_days} of the latest
              {baseline_suitable_days} suitable days among the {baseline_lookback_days} business days before. A suitable
              day has no activation, and has a day-ahead bid in the window unless it precedes the obligation period. A
              residential baseline starts from its control group.
            override: Set the `baseline_` parameters.
        steps:
          standard_baseline:
            name: Standard baseline of hour {hour_ending}
            value: mwh
            unit: MWh
            formula:
              resource_type = 'hdr_ci': "{total_mwh} ÷ {days_averaged}, the mean of the highest days"
              else: the control group's consumption
            parameters:
              baseline_highest_days: &c_and_i step.resource_type = 'hdr_ci'
              baseline_suitable_days: *c_and_i
              baseline_lookback_days: *c_and_i
            inputs:
              - {step: baseline_day, by: &hour [resource_id, trading_date, hour_ending], where: input.measured_date < input.trading_date}
              - {step: dropped_day, by: [resource_id, trading_date], where: "input.reason in ('activated', 'no_bid')"}
              - {step: control_group, by: *hour, where: step.resource_type = 'hdr_residential'}
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: resource_type, data_type: varchar, description: '{{ doc("resource_type") }}'}
      - {name: is_adjustment_hour, data_type: boolean, description: '{{ doc("is_adjustment_hour") }}'}
      - {name: total_mwh, data_type: "decimal(20, 6)", description: The sum that is averaged.}
      - {name: days_averaged, data_type: integer, description: '{{ doc("days_averaged") }}'}
      - {name: mwh, data_type: "decimal(20, 6)", description: "The mean, shown to six places."}
