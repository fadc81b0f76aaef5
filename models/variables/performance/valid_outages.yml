models:
  - name: valid_outages
    description: The outages that take a meter out of an activation.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, meter_id, started_at]}}]
    config:
      meta:
        section: Ch. 7 s. 19.4.10A
        assumptions:
          - kind: assumed
            text: >-
              A meter with a valid outage is left out of the activation, baseline days too (s. 19.4.10B leaves the
              method to a market manual). The days to notify count from the day of the activation.
            override: Remove its row from `contributor_outages`.
        steps:
          outage:
            name: Meter {meter_id} is left out
            formula: outage from {started_at} to {ended_at}, notified on {notified_date}
            parameters: [outage_max_days, outage_end_hours, outage_notice_days]
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: meter_id, data_type: varchar, description: '{{ doc("meter_id") }}'}
      - {name: started_at, data_type: timestamp, description: When it began.}
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: ended_at, data_type: timestamp, description: When it ended.}
      - {name: notified_date, data_type: date, description: When the IESO was told.}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
