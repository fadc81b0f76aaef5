models:
  - name: meter_energy
    description: >-
      The only meter readings that settlement needs: by interval in activation hours, and summed by hour
      otherwise. Estimates are summed apart, and each correction has a row of its own.
    data_tests:
      - grain: {arguments: {columns: [meter_id, trading_date, hour_ending, interval_number, source_file, is_estimated]}}
    config:
      meta:
        scope:
          rows: >-
            meter_id in $points or exists (
              from ${raw.contributors} as own
              where own.meter_id = this.meter_id and this.trading_date >= own.first_date
                and (own.last_date is null or this.trading_date <= own.last_date)
            )
        section: Ch. 9 s. 4.7J.2.2.1
        earlier_columns: {is_estimated: "false", is_correction: "false", reason: "null::varchar"}
        steps:
          reading:
            name:
              interval_number is null: Read in {trading_date} hour {hour_ending}
              else: Read in interval {interval_number}
            value: kwh
            unit: kWh
            section: ""
            origin: &lines >-
              {source_file} line{'s ' || nullif(source_line, last_source_line) || ' to'} {last_source_line}
          estimate:
            name:
              interval_number is null: Estimated in {trading_date} hour {hour_ending}
              else: Estimated in interval {interval_number}
            value: kwh
            unit: kWh
            section: ""
            origin: *lines
          correction:
            name:
              interval_number is null: Corrected in {trading_date} hour {hour_ending}
              else: Corrected in interval {interval_number}
            value: kwh
            unit: kWh
            formula:
              kwh is null: the reading is removed{', because "' || reason || '"'}
              else:
                is_estimated: an estimate{', because "' || reason || '"'}
                else: "{'because \"' || reason || '\"'}"
            section: ""
    columns:
      - {name: meter_id, data_type: varchar, description: '{{ doc("meter_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - name: interval_number
        data_type: integer
        description: The five-minute interval, 1 to 12. Null is the whole hour.
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: kwh, data_type: "decimal(20, 3)", description: The energy read. Null where a correction removes it.}
      - {name: intervals_read, data_type: integer, description: How many of the hour's twelve intervals it covers.}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
      - {name: last_source_line, data_type: integer, description: The last of the lines that were summed.}
      - {name: is_estimated, data_type: boolean, description: Whether its `quality` is `estimated`.}
      - {name: is_correction, data_type: boolean, description: Whether it is from `meter_corrections`.}
      - {name: reason, data_type: varchar, description: A correction's reason.}
