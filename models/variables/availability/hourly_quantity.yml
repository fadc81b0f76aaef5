models:
  - name: hourly_quantity
    description: The least that a resource made available over the runs of an hour.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 ss. 4.7J.2.1A(b), (d); 4.7J.2.1B(b), (c)
        steps:
          hourly_quantity:
            name: Quantity
            value: mw
            unit: MW
            formula:
              not has_day_ahead: there is no day-ahead run
              else:
                not is_maintained: the day-ahead run was not followed by the run that the rule requires
                else: the least of the runs
            section: ""
            inputs:
              - {step: run, by: [resource_id, trading_date, hour_ending]}
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: has_day_ahead, data_type: boolean, description: Whether there is a day-ahead run.}
      - name: is_maintained
        data_type: boolean
        description: Whether there is a real-time run (bidders and storage) or any later run (the others).
      - {name: mw, data_type: "decimal(20, 3)", description: The hour's quantity. 0 unless both hold.}
