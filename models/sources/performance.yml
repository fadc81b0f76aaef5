sources:
  - name: raw
    tables:
      - name: activations
        description: Activations of a resource, at most one a day.
        config:
          meta:
            scope: {rows: resource_id in $resources}
            key: [resource_id, trading_date]
            template_for: [hdr_ci, hdr_residential]
        columns:
          - name: resource_id
            description: The capacity resource, as named in `resources`.
            config: {meta: {type: text}}
          - name: trading_date
            description: The day, in Eastern Standard Time.
            config: {meta: {type: date, other_names: [date]}}
          - name: first_hour
            description: The first hour ending.
            config: {meta: {type: hour}}
          - name: last_hour
            description: The last hour ending, included.
            config: {meta: {type: hour, not_before: first_hour}}
          - name: kind
            description: Why it was activated.
            config: {meta: {type: code, choices: [market, dispatch_test, capacity_test, emergency]}}
          - name: is_excused
            description: Whether the IESO excused it from the dispatch charge.
            config: {meta: {type: boolean, optional: true}}

      - name: contributors
        description: The meters behind an HDR resource. A resource with no rows is measured at its delivery points.
        config:
          meta:
            scope: {rows: resource_id in $resources}
            key: [meter_id, first_date]
            template_for: [hdr_ci, hdr_residential]
        columns:
          - name: meter_id
            description: The meter.
            config: {meta: {type: text, other_names: [meter]}}
          - name: first_date
            description: The meter's first day in the resource.
            config: {meta: {type: date}}
          - name: last_date
            description: Its last day. Blank or 9999-12-31 if it has not left.
            config: {meta: {type: date, open_end: true, not_before: first_date, optional: true}}
          - name: resource_id
            description: The capacity resource, as named in `resources`.
            config: {meta: {type: text}}
          - name: is_control
            description: Whether it is in a residential resource's control group.
            config: {meta: {type: boolean, optional: true}}

      - name: contributor_outages
        description: Contributor outages notified to the IESO.
        config:
          meta:
            scope:
              rows: >-
                meter_id in $points or exists (
                  from ${raw.contributors} as own
                  where own.meter_id = this.meter_id and this.started_at::date >= own.first_date
                    and (own.last_date is null or this.started_at::date <= own.last_date)
                )
            key: [meter_id, started_at]
            template_for: [hdr_ci, hdr_residential]
        columns:
          - name: meter_id
            description: The meter.
            config: {meta: {type: text, other_names: [meter]}}
          - name: started_at
            description: When it began, in Eastern Standard Time.
            config: {meta: {type: timestamp}}
          - name: ended_at
            description: When it ended.
            config: {meta: {type: timestamp, not_before: started_at}}
          - name: notified_date
            description: The day that the IESO was told.
            config: {meta: {type: date}}

      - name: meter_readings
        description: Metered energy, by the hour or by five-minute interval.
        config:
          meta:
            scope: &own_readings
              rows: >-
                meter_id in $points or exists (
                  from ${raw.contributors} as own
                  where own.meter_id = this.meter_id and this.trading_date >= own.first_date
                    and (own.last_date is null or this.trading_date <= own.last_date)
                )
            key: [meter_id, trading_date, hour_ending, interval]
            is_labelled: true
            template_for: [hdr_ci, hdr_residential]
        columns:
          - &meter_id
            name: meter_id
            description: A contributor's meter, or a delivery point.
            config: {meta: {type: text, other_names: [meter]}}
          - &trading_date
            name: trading_date
            description: The day, in Eastern Standard Time.
            config: {meta: {type: date, other_names: [date]}}
          - &hour_ending
            name: hour_ending
            description: The hour, 1 to 24.
            config: {meta: {type: hour, other_names: [he, hour]}}
          - &interval
            name: interval
            description: The five-minute interval, 1 to 12. Blank means the whole hour.
            config: {meta: {type: interval, optional: true}}
          - &kwh
            name: kwh
            description: A load's net withdrawal or a supplier's net injection. It may be negative, and blank if `quality` is `missing`.
            config: {meta: {type: kwh}}
          - &quality
            name: quality
            description: Blank means `actual`. A `missing` reading is no reading, whatever value stands beside it.
            config: {meta: {type: code, choices: [actual, estimated, missing], optional: true}}

      - name: meter_corrections
        description: Readings that beat those of the same meter and time in `meter_readings`.
        config:
          meta:
            scope: *own_readings
            key: [meter_id, trading_date, hour_ending, interval]
        columns:
          - *meter_id
          - *trading_date
          - *hour_ending
          - *interval
          - *kwh
          - *quality
          - name: reason
            description: Why it was corrected, in one line of up to 200 characters. `explain` shows it.
            config: {meta: {type: text, optional: true}}

      - name: testing_windows
        description: The IESO's capacity testing windows, in which bids have no price floor.
        config:
          meta:
            scope: public
            key: [first_date]
            template_for: [dispatchable_load, hdr_ci, hdr_residential]
        columns:
          - name: first_date
            description: The window's first day.
            config: {meta: {type: date}}
          - name: last_date
            description: Its last day.
            config: {meta: {type: date, not_before: first_date}}

      - name: capacity_tests
        description: Capacity tests and their outcomes.
        config:
          meta:
            scope: {rows: resource_id in $resources}
            key: [resource_id, test_date]
            template_for: [resources]
        columns:
          - name: resource_id
            description: The capacity resource, as named in `resources`.
            config: {meta: {type: text}}
          - name: test_date
            description: The day of the test.
            config: {meta: {type: date}}
          - name: notice_date
            description: >-
              The day of the IESO's notice of the result. While it is blank, the test counts only in `event` and `forecast`.
            config: {meta: {type: date, not_before: test_date, optional: true}}
          - name: delivered_mw
            description: What was delivered. Blank means that it is measured from that day's `capacity_test` activation.
            config: {meta: {type: mw, min: 0, optional: true}}
          - name: is_data_missing
            description: Whether the test data was not submitted, which counts as 0 MW.
            config: {meta: {type: boolean, optional: true}}
          - name: result
            description: The IESO's verdict. Blank means that it is judged against the threshold.
            config: {meta: {type: code, choices: [pass, fail], optional: true}}
          - name: is_disputed
            description: Whether a notice of disagreement was filed.
            config: {meta: {type: boolean, optional: true}}
          - name: reduction_date
            description: The day from which a shortfall cuts the obligation, where the IESO has named one.
            config: {meta: {type: date, optional: true}}
