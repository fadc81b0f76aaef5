models:
  - name: baseline_days
    description: The business days before a C&I activation, and why each was kept for its baseline or dropped.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, baseline_date]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.2.1
        steps:
          dropped_day:
            name: "{baseline_date} is not a suitable day"
            formula:
              reason = 'activated': the resource was activated
              reason = 'no_bid': it had no day-ahead bid in the window
            section: ""
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: baseline_date, data_type: date, description: The earlier day.}
      - {name: business_days_back, data_type: integer, description: 1 for the business day before the activation.}
      - {name: is_kept, data_type: boolean, description: Whether the baseline uses it.}
      - name: reason
        data_type: varchar
        description: kept, activated, no_bid, or too_old for a suitable day beyond `baseline_suitable_days`.
