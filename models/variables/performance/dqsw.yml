models:
  - name: dqsw
    description: DQSW, the withdrawal scheduled in each interval of an activation.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending, interval_number]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - name: interval_number
        data_type: integer
        description: The five-minute interval, 1 to 12. Null is the whole hour.
      - {name: has_schedule, data_type: boolean, description: Whether any schedule row covers the interval.}
      - {name: mw, data_type: "decimal(20, 3)", description: DQSW.}
