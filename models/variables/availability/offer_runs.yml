models:
  - name: offer_runs
    description: What a resource made available in each market run, over all its delivery points.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending, stage, hours_ahead]}}]
    config:
      meta:
        section: Ch. 9 ss. 4.7J.2.1A, 4.7J.2.1B
        assumptions:
          - kind: reading
            text: >-
              For generation and generator imports with `release_hours`, a run fewer hours ahead than that
              cannot lower the offer. This follows the 2021 auction design s. 10.1.1, and departs from
              s. 4.7J.2.1B(c), which takes the least of all runs.
            override: Leave `release_hours` blank in `resources`.
        steps:
          run:
            name:
              stage = 'day_ahead': Day-ahead
              stage = 'real_time': Real time
              else: Pre-dispatch, {hours_ahead} h ahead
            value: mw
            unit: MW
            formula:
              is_released: too late to lower the quantity
            section: ""
            assumed_when: is_released
            order: [hours_ahead desc nulls first, stage]
            inputs:
              - step: pair
                by: &run [resource_id, trading_date, hour_ending, stage]
                where: &same_run input.hours_ahead is not distinct from step.hours_ahead
              - {step: carried_offer, by: *run, where: *same_run}
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: stage, data_type: varchar, description: '{{ doc("stage") }}'}
      - {name: hours_ahead, data_type: integer, description: '{{ doc("hours_ahead") }}'}
      - name: is_released
        data_type: boolean
        description: Whether the run is too close to real time to lower the hour's quantity.
      - {name: mw, data_type: "decimal(20, 3)", description: The run's quantity.}
