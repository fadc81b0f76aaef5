models:
  - name: site_hours
    description: >-
      Each meter in each hour of an event, adjustment hours included, beside what its complete readings on the baseline
      days give: its own standard baseline, and its typical use.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, meter_id, hour_ending]}}]

  - name: event_exceptions
    description: >-
      The gaps, spikes, dead meters and estimates in the hours that each event uses. Across midnight, one reading may
      serve as two of its hours.
    data_tests: [grain: {arguments: {columns: [resource_id, event_date, event_hour, meter_id, trading_date, kind]}}]

  - name: assessed_exceptions
    description: Those of the events whose measurements bear on an amount.

  - name: gap_estimates
    description: An estimate for each hour with a gap that has one, and a bit for each of its intervals that was read.
    data_tests: [grain: {arguments: {columns: [resource_id, meter_id, trading_date, hour_ending]}}]

  - name: resource_measurements
    description: >-
      The sum of a resource's meters, with its quality, in every five minutes of each day that an event uses. A control
      group is summed apart.
    # Left to plain dbt: it would sum most readings on each run, for a view that no amount rests on.
    data_tests:
      - grain:
          arguments: {columns: [resource_id, event_date, is_control, trading_date, hour_ending, interval_number]}
          config: {tags: [plain_dbt]}

  - name: event_findings
    description: The findings that bear on an event's result, apart from its meters' exceptions.
