models:
  - name: nothing_to_settle
    description: There are no offers, imports or starts and no `--through`, so no month is settled.
    config: {meta: {scope: public}}

  - name: month_not_over
    description: A settled month had not ended, in Eastern Standard Time, when the run was made.
    config: {meta: {scope: public}}

  - name: month_without_extracts
    description: A settled month has no offer, standing or hourly, no load and no other event of its own.
    config: {meta: {scope: public}}

  - name: lone_date
    description: A date stands alone, more than 184 days beyond the rest. It does not set the last month settled.
    config:
      meta:
        # One finding stands for all of a file's rows of that date, whoever's they are.
        scope:
          rows: >-
            exists (
              from (
                select source_file, trading_date::varchar from ${raw.energy_offers}
                union all select source_file, trading_date::varchar from ${raw.generator_capability}
                union all select source_file, trading_date::varchar from ${raw.intertie_schedules}
                union all select source_file, synchronized_at::varchar from ${raw.generator_starts}
                union all select source_file, first_date::varchar from ${raw.standing_offers}
                union all select source_file, trading_date::varchar from ${raw.standby_notices}
                union all select source_file, trading_date::varchar from ${raw.dispatch_schedules}
                union all select source_file, trading_date::varchar from ${raw.import_calls}
                union all select source_file, trading_date::varchar from ${raw.activations}
                union all select source_file, test_date::varchar from ${raw.capacity_tests}
                union all select source_file, notice_date::varchar from ${raw.capacity_tests}
                union all select source_file, accepted_date::varchar from ${raw.buyouts}
                union all select source_file, determined_date::varchar from ${raw.overcommitments}
                union all select source_file, billing_period::varchar from ${raw.registered_capability}
                union all select source_file, billing_period::varchar from ${raw.data_failures}
                union all select source_file, billing_period::varchar from ${raw.loads}
                union all select source_file, billing_period::varchar from ${raw.market_totals}
                union all select source_file, trading_date::varchar from ${raw.intertie_offers}
                union all select source_file, trading_date::varchar from ${raw.generator_intervals}
                union all select source_file, determined_date::varchar from ${raw.fuel_claims}
                union all select source_file, trading_date::varchar from ${raw.withdrawals}
                union all select source_file, trading_date::varchar from ${raw.market_amounts}
                union all select source_file, billing_period::varchar from ${raw.non_hourly_amounts}
              ) as own(file, given)
              where own.file = this.source_file and starts_with(own.given, this.value)
            )
          blank: [source_line]
          replace:
            message: "'This date stands alone, far beyond the rest of the extracts. Its rows are not settled.'"

  - name: no_offers_on_day
    description: No resource with an obligation has any offer on a business day.
    config:
      meta:
        scope:
          rows: >-
            exists (
              from (select distinct trading_date from ${variables.cco}) as own
              where contains(this.message, own.trading_date::varchar)
            )
        finding_group: missing_data

  - name: no_offers_in_month
    description: A resource with an obligation has no offer in a whole month.
    config:
      meta:
        finding_group: missing_data

  - name: estimated_from_capability
    description: A generator's amounts rest on published capability, not on its offers.
    config:
      meta:
        finding_group: missing_data

  - name: missing_capability
    description: The capability that stands in for a generator's offers lacks some window hours.
    config:
      meta:
        finding_group: missing_data

  - name: missing_measurements
    description: An hour of an activation has no meter, or a meter with readings missing.
    config:
      meta:
        section: Ch. 9 s. 4.7J.5.3
        finding_group: missing_data

  - name: absent_baseline_readings
    description: A baseline counts absent readings as 0.
    config:
      meta:
        finding_group: missing_data

  - name: meter_spike
    description: A reading that counts in an activation or its baseline is more than `spike_ratio` times the meter's typical one.

  - name: dead_meter
    description: A meter that usually has load reads 0 through an activation and its adjustment hours, with no outage notified.

  - name: estimated_readings
    description: A month's amounts rest on a meter's estimated readings, in an activation, its baseline or a test.
    config:
      meta:
        scope: {rows: resource_id in $resources}

  - name: lfda_to_come
    description: An emergency payment rests on a price whose LFDA is absent or not final.
    config:
      meta:
        section: Ch. 9 s. 4.7J.5.2
        finding_group: missing_data

  - name: unknown_price_location
    description: A price for an emergency hour is not used, because its `location` is no known resource or zone.
    config:
      meta:
        scope:
          rows: resource_id in $resources
          blank: [source_file, source_line, value]
          replace:
            message: >-
              'A location in hourly_prices is no resource or zone, so its price is not used '
              || 'for the emergency payment of ' || resource_id || '.'

  - name: similar_name
    description: >-
      An unused delivery point or meter differs from a known one only in separators or leading zeros.
    config:
      meta:
        scope:
          rows: >-
            exists (
              from (from $points union all select meter_id from ${raw.contributors}) as own(name)
              where ends_with(this.message, ' looks like ' || own.name || '.')
            )
          blank: [source_file, source_line]

  - name: effective_after_period
    description: A transfer or buy-out takes effect after its obligation period.

  - name: meter_in_two_resources
    description: A meter contributes to two resources at once.
    config:
      meta:
        scope:
          rows: resource_id in $resources
          replace:
            message: >-
              regexp_extract(message, '^(.*?) while it still contributes to ', 1)
              || ' while it still contributes to another resource, so it counts in both.'
            fix: "'Check its first_date. If that is right, the earlier enrolment needs an earlier last_date.'"

  - name: unassessed_dispatchable_load
    description: >-
      A dispatchable load would owe more if every business day were assessed. It is only a note once
      `dispatchable_load_needs_standby` is set to true.
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.1A
        finding_group: own_severity

  - name: missing_derate_factor
    description: A transferee of a de-rated type cleared nothing itself, and has no de-rating factor.
    config:
      meta:
        section: Ch. 9 s. 3.1.10

  - name: missing_carc
    description: A virtual HDR has no registered capability.
    config:
      meta:
        section: Ch. 9 s. 3.1.10

  - name: no_standby_notices
    description: An HDR has no standby notice in a whole season.
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.1A

  - name: untested_resource
    description: A testing window has closed, or a generator import's two months, and a resource that owes a test has no row in `capacity_tests`.
    config:
      meta:
        section: Ch. 7 ss. 19.4.11A, 19.5.7A, 19.7.7A, 19.9B.7, 19.11.7A

  - name: test_without_notice
    description: >-
      A capacity test counts in no amount, because its notice is blank or later than the last month settled. It is
      only a note, unless the row has a result, a dispute or a reduction date and no notice.
    config:
      meta:
        section: Ch. 7 s. 19.4.17
        finding_group: own_severity

  - name: unshared_uplift
    description: A month has a cost, but no Class B or Fort Frances load with volume.
    config:
      meta:
        section: Ch. 9 s. 4.7J.8
        scope: public

  - name: issued_period_emptied
    description: A month that has been issued now has no lines at all.
    config: {meta: {scope: {rows: "billing_period in (select billing_period from ${ledger.statement_lines})"}}}

  - name: issued_terms_gone
    description: An issued month paid a customer for a meter that now has no terms with it, so that would be taken back.
    config:
      meta:
        scope:
          rows: resource_id in $resources
          # It may be a former holder's customer.
          replace: {message: "'What was issued for a meter would be taken back, since its terms or enrolment are gone.'"}

  - name: similar_customer
    description: A customer with terms is not in `customers`, which has one that it may be a misspelling of.
    config:
      meta:
        scope:
          rows: (source_file, source_line) in (select (source_file, source_line) from ${raw.contributor_terms})
          # The similar one may be another's customer.
          replace: {message: "'This customer is not in customers, but a similar one is.'"}

  - name: days_without_terms
    description: A meter is still enrolled after its terms end. It is a warning if later terms leave a gap or earlier ones run on, and else a note.
    config: {meta: {finding_group: own_severity}}

  - name: terms_need_baseline
    description: Terms rest on a site's own baseline, which only the meters of a C&I resource have.

  - name: fixed_pay_out_of_scale
    description: A site's fixed rate is over ten times its resource's price, or its pay ten times the resource's availability payment.

  - name: unused_tier_schedule
    description: No terms name a schedule. It is a warning if the name looks like a slip for one that is used, and else a note.
    config:
      meta:
        finding_group: own_severity
        # Nothing says whose it is.
        scope: {rows: "false"}
