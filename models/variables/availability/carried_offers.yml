models:
  - name: carried_offers
    description: What a unit of a consolidated resource still offers in a run in which only other units have rows.
    data_tests: [grain: {arguments: {columns: [delivery_point, trading_date, hour_ending, stage, hours_ahead]}}]
    config:
      meta:
        section: Ch. 9 ss. 4.7J.2.1A, 4.7J.2.1B
        assumptions:
          - kind: reading
            text: >-
              A unit's offer stands until that unit revises it, if the unit has both the day-ahead run and the later
              one that the rule requires.
            override: Give the unit a row in every run, of 0 MW where it withdrew.
        steps:
          carried_offer:
            name: "{delivery_point}, not revised"
            value: mw
            unit: MW
            formula:
              offered_stage = 'day_ahead': its day-ahead quantity stands
              else: its quantity of {offered_hours_ahead} h ahead stands
            section: ""
            inputs:
              - step: pair
                by: [delivery_point, trading_date, hour_ending, stage = offered_stage]
                where: input.hours_ahead is not distinct from step.offered_hours_ahead
    columns:
      - {name: delivery_point, data_type: varchar, description: '{{ doc("delivery_point") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: stage, data_type: varchar, description: '{{ doc("stage") }}'}
      - {name: hours_ahead, data_type: integer, description: '{{ doc("hours_ahead") }}'}
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: offered_stage, data_type: varchar, description: The stage of the unit's latest earlier run.}
      - {name: offered_hours_ahead, data_type: integer, description: How far ahead that run was.}
      - {name: mw, data_type: "decimal(20, 3)", description: The unit's quantity in that run.}
