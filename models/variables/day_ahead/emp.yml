models:
  - name: emp
    description: EMP, the energy market price of each interval.
    data_tests: [grain: {arguments: {columns: [location, trading_date, hour_ending, interval_number]}}]
    config:
      meta:
        scope:
          rows: >-
            location in (select intertie from ${raw.intertie_schedules})
            or location in (select delivery_point from ${raw.generator_starts})
        section: Ch. 9 s. 3.8A.2 (2006)
        steps:
          emp:
            name: EMP at {location}
            value: price
            unit: $/MWh
            section: ""
    columns:
      - {name: location, data_type: varchar, description: "ONTARIO, or an intertie."}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: interval_number, data_type: integer, description: '{{ doc("interval_number") }}'}
      - {name: price, data_type: "decimal(12, 2)", description: '{{ doc("energy_price") }}'}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
