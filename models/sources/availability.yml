sources:
  - name: raw
    config: {meta: {scope: {rows: resource_id in $resources}}}
    tables:
      - name: registered_capability
        description: The registered capability (CARC) of a demand response resource. A row holds until a later one.
        config:
          meta:
            key: [resource_id, billing_period]
            template_for: [dispatchable_load, hdr_ci, hdr_residential]
        columns:
          - name: resource_id
            description: The capacity resource, as named in `resources`.
            config: {meta: {type: text}}
          - name: billing_period
            description: The month, such as 2026-07.
            config: {meta: {type: billing_period}}
          - name: mw
            description: The contributors' total registered capability.
            config: {meta: {type: mw, min: 0}}

      - name: energy_offers
        description: Bids, offers and self-schedules, one row a price-quantity pair. A withdrawn offer is a row of 0 MW.
        config:
          meta:
            scope: {rows: delivery_point in $points}
            key: [delivery_point, trading_date, hour_ending, stage, hours_ahead, quantity_mw]
            template_for: [resources]
        columns:
          - name: delivery_point
            description: A member of a consolidated resource, or else the resource's own name.
            config: {meta: {type: text}}
          - name: trading_date
            description: The day, in Eastern Standard Time.
            config: {meta: {type: date, other_names: [date]}}
          - name: hour_ending
            description: The hour, 1 to 24.
            config: {meta: {type: hour, other_names: [he, hour]}}
          - name: stage
            description: The market run.
            config: {meta: {type: code, choices: [day_ahead, pre_dispatch, real_time]}}
          - name: hours_ahead
            description: Tells pre-dispatch runs apart. Blank is 1.
            config: {meta: {type: integer, min: 0, max: 48, optional: true}}
          - name: quantity_mw
            description: The cumulative quantity.
            config: {meta: {type: mw, min: 0}}
          - name: price
            description: In $/MWh.
            config: {meta: {type: price}}

      - name: standing_offers
        description: >-
          A bid or offer that holds over a range of days and hours, one row a price-quantity pair. Rows of
          `energy_offers` replace it in their hour and stage. Where two overlap, the one that starts later holds.
        config:
          meta:
            scope: {rows: delivery_point in $points}
            key: [delivery_point, first_date, last_date, first_hour, last_hour, stage, quantity_mw]
            template_for: [resources]
        columns:
          - name: delivery_point
            description: A member of a consolidated resource, or else the resource's own name.
            config: {meta: {type: text}}
          - name: first_date
            description: The first day.
            config: {meta: {type: date}}
          - name: last_date
            description: The last day. Blank or 9999-12-31 if it has no end.
            config: {meta: {type: date, open_end: true, not_before: first_date, optional: true}}
          - name: first_hour
            description: The first hour ending of each day, in Eastern Standard Time.
            config: {meta: {type: hour}}
          - name: last_hour
            description: The last hour ending, included.
            config: {meta: {type: hour, not_before: first_hour}}
          - name: stage
            description: The market run. Blank means all three.
            config: {meta: {type: code, choices: [day_ahead, pre_dispatch, real_time], optional: true}}
          - name: quantity_mw
            description: The cumulative quantity.
            config: {meta: {type: mw, min: 0}}
          - name: price
            description: In $/MWh.
            config: {meta: {type: price}}

      - name: standby_notices
        description: The days on which a demand response resource was put on standby.
        config:
          meta:
            key: [resource_id, trading_date]
            template_for: [hdr_ci, hdr_residential]
        columns:
          - name: resource_id
            description: The capacity resource, as named in `resources`.
            config: {meta: {type: text}}
          - name: trading_date
            description: The day, in Eastern Standard Time.
            config: {meta: {type: date, other_names: [date]}}

      - name: dispatch_schedules
        description: Real-time schedules. An interval with no row is 0 MW.
        config:
          meta:
            scope: {rows: delivery_point in $points}
            key: [delivery_point, trading_date, hour_ending, interval]
            template_for: [storage, hdr_ci, hdr_residential]
        columns:
          - name: delivery_point
            description: A member of a consolidated resource, or else the resource's own name.
            config: {meta: {type: text}}
          - name: trading_date
            description: The day, in Eastern Standard Time.
            config: {meta: {type: date, other_names: [date]}}
          - name: hour_ending
            description: The hour, 1 to 24.
            config: {meta: {type: hour, other_names: [he, hour]}}
          - name: interval
            description: The five-minute interval, 1 to 12. Blank means the whole hour.
            config: {meta: {type: interval, optional: true}}
          - name: mw
            description: The scheduled withdrawal of a load, or the dispatch of a storage resource.
            config: {meta: {type: mw}}

      - name: data_failures
        description: The months in which a virtual HDR or a generator import failed to give the IESO its data.
        config:
          meta:
            key: [resource_id, billing_period]
            template_for: [generator_import, hdr_ci, hdr_residential]
        columns:
          - name: resource_id
            description: The capacity resource, as named in `resources`.
            config: {meta: {type: text}}
          - name: billing_period
            description: The month, such as 2026-07.
            config: {meta: {type: billing_period}}

      - name: import_calls
        description: Capacity import calls on generator imports.
        config:
          meta:
            key: [resource_id, trading_date, hour_ending]
            template_for: [generator_import]
        columns:
          - name: resource_id
            description: The capacity resource, as named in `resources`.
            config: {meta: {type: text}}
          - name: trading_date
            description: The day, in Eastern Standard Time.
            config: {meta: {type: date, other_names: [date]}}
          - name: hour_ending
            description: The hour, 1 to 24.
            config: {meta: {type: hour, other_names: [he, hour]}}
          - name: called_mw
            description: What the IESO called for.
            config: {meta: {type: mw, min: 0}}
          - name: scheduled_mw
            description: What was scheduled into Ontario.
            config: {meta: {type: mw, min: 0}}
          - name: injected_mw
            description: What the backing generator injected.
            config: {meta: {type: mw}}
          - name: is_excused
            description: Whether the IESO excused a failure.
            config: {meta: {type: boolean, optional: true}}
