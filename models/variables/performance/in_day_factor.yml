models:
  - name: in_day_factor
    description: >-
      What scales the standard baseline to the activation day: actual ÷ standard consumption over the
      adjustment hours.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date]}}]
    config:
      meta:
        section: Ch. 9 ss. 3.1.10, 4.7J.2.2.1
        assumptions:
          - kind: assumed
            text: >-
              The in-day factor is measured over the {adjustment_hours} h that end {adjustment_gap_hours} h before the
              activation. For C&I it stays within {in_day_factor_min} to {in_day_factor_max}, and is 1 if there is
              nothing to divide by; for residential it has no limits, and is then 0.
            override: Set the `adjustment_` and `in_day_factor_` parameters.
        steps:
          in_day_factor:
            name: In-day factor
            value: factor
            formula:
              basis = 'measured': "{actual_mwh} ÷ ({standard_total_mwh} ÷ {days_averaged})"
              basis = 'raised': max({in_day_factor_min}, {actual_mwh} ÷ ({standard_total_mwh} ÷ {days_averaged}))
              basis = 'lowered': min({in_day_factor_max}, {actual_mwh} ÷ ({standard_total_mwh} ÷ {days_averaged}))
              basis = 'no_divisor': the standard baseline of the adjustment hours is 0
            parameters:
              adjustment_hours: "true"
              adjustment_gap_hours: "true"
              in_day_factor_min: step.resource_type = 'hdr_ci'
              in_day_factor_max: step.resource_type = 'hdr_ci'
            inputs:
              - step: consumption
                by: [resource_id, trading_date, measured_date = trading_date]
                where: input.is_adjustment_hour
              - {step: standard_baseline, by: [resource_id, trading_date], where: input.is_adjustment_hour}
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: resource_type, data_type: varchar, description: '{{ doc("resource_type") }}'}
      - {name: actual_mwh, data_type: "decimal(20, 6)", description: Consumption over the adjustment hours.}
      - name: standard_total_mwh
        data_type: decimal(20, 6)
        description: The standard baseline over them, times `days_averaged`.
      - {name: days_averaged, data_type: integer, description: '{{ doc("days_averaged") }}'}
      - {name: is_limited, data_type: boolean, description: Whether a limit or a zero divisor set the factor.}
      - {name: numerator, data_type: "decimal(20, 10)", description: The exact factor's numerator.}
      - {name: denominator, data_type: "decimal(20, 6)", description: Its denominator.}
      - {name: factor, data_type: "decimal(20, 10)", description: "The factor, shown to ten places."}
      - {name: basis, data_type: varchar, description: "measured, raised or lowered to a limit, or no_divisor."}
