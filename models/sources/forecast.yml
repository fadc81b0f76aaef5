# Only `capsettle forecast` reads these, into a file that it throws away. No model does.
sources:
  - name: forecast
    tables:
      - name: planned_outages
        description: For a forecast, the days on which a resource will offer less than usual.
        config: {meta: {key: [resource_id, first_date], template_for: [forecast]}}
        columns:
          - name: resource_id
            description: The capacity resource.
            config: {meta: {type: text}}
          - name: first_date
            description: The outage's first day.
            config: {meta: {type: date}}
          - name: last_date
            description: Its last day.
            config: {meta: {type: date, not_before: first_date}}
          - name: available_mw
            description: What it will still offer in every hour. Blank is 0.
            config: {meta: {type: mw, min: 0, optional: true}}

      - name: expected_standby_days
        description: For a forecast, the days on which you expect a standby notice.
        config: {meta: {key: [trading_date, resource_id], template_for: [forecast]}}
        columns:
          - name: trading_date
            description: The day.
            config: {meta: {type: date, other_names: [date]}}
          - name: resource_id
            description: The capacity resource. Blank is all demand response.
            config: {meta: {type: text, optional: true}}

      - name: expected_tests
        description: For a forecast, the result that you expect of a capacity test that has none yet.
        config: {meta: {key: [resource_id, test_date], template_for: [forecast]}}
        columns:
          - name: resource_id
            description: The capacity resource.
            config: {meta: {type: text}}
          - name: test_date
            description: The day of the test.
            config: {meta: {type: date}}
          - name: delivered_mw
            description: What it will deliver.
            config: {meta: {type: mw, min: 0}}
          - name: notice_date
            description: When the IESO will give the result. Blank is the day of the test.
            config: {meta: {type: date, optional: true, not_before: test_date}}
