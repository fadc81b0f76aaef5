# A chart's `params` are Superset's own. In a dataset's SQL, SCHEMA stands for the published schema.
# A filter reaches every chart whose dataset has its column.
filters:
  - {name: Season, column: obligation_period, dataset: lines}
  - {name: Month, column: billing_period, dataset: lines}
  - {name: Participant, column: participant_id, dataset: lines}
  - {name: Resource, column: resource_id, dataset: lines}
  - {name: Rule set, column: rule_set, dataset: lines}

anchors:
  - &keys {obligation_period: Season, billing_period: Month, participant_id: Participant, resource_id: Resource}
  - &dollars $,.2f
  - &figure {viz_type: big_number_total, header_font_size: 0.5, subtitle_font_size: 0.2}
  - &bars
    viz_type: echarts_timeseries_bar
    y_axis_format: $,~s
    color_scheme: supersetColors
    rich_tooltip: true
    show_legend: false
    row_limit: 10000
  - &monthly_bars {<<: *bars, x_axis: billing_period, x_axis_sort: name, x_axis_sort_asc: true}
  # Superset would take a name with angle brackets for HTML.
  - &plain_table {viz_type: table, allow_render_html: false}
  - &table
    <<: *plain_table
    query_mode: aggregate
    show_totals: true
    show_cell_bars: false
    color_pn: false
    row_limit: 1000

datasets:
  lines:
    description: The star's lines, with their charges, resources and rule sets.
    # The pivot table sorts by name, so each charge's name starts with its place.
    sql: |
      select
          lines.billing_period,
          coalesce(lines.obligation_period, dates.obligation_period) as obligation_period,
          lines.participant_id, lines.resource_id, lines.posting_date, lines.charge, lines.amount,
          charges.charge_name, charges.is_uplift, resources.zone, resources.resource_type,
          to_char(charges.sort_order, 'FM00') || ' ' || charges.charge_name as listed_charge,
          lines.rule_set, rules.summary,
          case rules.basis
              when 'text' then 'The text' when 'reported' then 'Only reported' when 'carried' then 'Carried, unchecked'
              else rules.basis
          end as basis,
          case when months.is_complete then 'Complete' else 'Incomplete' end as completeness
      from SCHEMA.fact_lines as lines
      join SCHEMA.dim_dates as dates on dates.trading_date = lines.posting_date
      join SCHEMA.dim_resources as resources on resources.resource_id = lines.resource_id
      join SCHEMA.dim_charges as charges on charges.charge = lines.charge
      left join SCHEMA.dim_rule_sets as rules on rules.rule_set = lines.rule_set
      left join SCHEMA.billing_periods as months on months.billing_period = lines.billing_period
    columns:
      text:
        <<: *keys
        charge: Code of the charge
        charge_name: Name of the charge
        listed_charge: Place and name of the charge
        zone: Zone
        resource_type: Type of resource
        rule_set: Rule set
        basis: Basis
        summary: What it is
        completeness: Completeness
      date: {posting_date: Posting date}
      numeric: {amount: Amount}
      boolean: {is_uplift: Is uplift}
    metrics:
      Net: [sum(amount), ",.2f"]
      Net before uplift: ["sum(case when is_uplift then 0 else amount end)", *dollars]
      Uplift: ["sum(case when is_uplift then amount else 0 end)", *dollars]

  caveats:
    description: The incomplete months, and each warning that is not accepted, under every month that it may concern.
    # No filter by participant or resource reaches it, since a warning about one may bear on another's amounts.
    sql: |
      select
          obligation_period, billing_period, 'Incomplete' as caveat, '' as about,
          'Data seem to be missing, or amounts rest on a stand-in.' as message
      from SCHEMA.billing_periods
      where not is_complete
      union all
      select months.obligation_period, months.billing_period, 'Warning', coalesce(resource_id, ''), message
      from SCHEMA.findings as findings
      join SCHEMA.billing_periods as months
          on months.billing_period = coalesce(findings.billing_period, months.billing_period)
      where severity = 'warning' and accepted_reason is null
    columns:
      text: {obligation_period: Season, billing_period: Month, caveat: Caveat, about: Resource, message: Why}

  availability:
    description: Each resource's availability against its obligation, by business day.
    sql: |
      select
          obligation_period, billing_period, participant_id, resource_id, trading_date,
          short_hours, shortfall_mwh, caac_amount,
          case when is_assessed then 'Assessed' else 'Not assessed' end as assessment
      from SCHEMA.resource_availability
    columns:
      text: {<<: *keys, assessment: Assessment}
      date: {trading_date: Day}
      numeric: {short_hours: Short hours, shortfall_mwh: Shortfall, caac_amount: Availability charge}
    metrics:
      Hours short: [sum(short_hours), ",d"]
      MWh short: [sum(shortfall_mwh), ",.3~f"]
      Charged: [sum(caac_amount), *dollars]

  true_ups:
    description: Each resource's true-ups at the last settled month of each season. They do not add up over months.
    sql: |
      select distinct on (obligation_period, resource_id)
          obligation_period, participant_id, resource_id, billing_period as as_of,
          owed_amount, earned_amount, caact_amount, cact_amount, is_final,
          case when is_final then 'Settled' else 'If the season ended now' end as standing
      from SCHEMA.true_up_positions
      order by obligation_period, resource_id, billing_period desc
    columns:
      text: {obligation_period: Season, participant_id: Participant, resource_id: Resource, as_of: As of, standing: Standing}
      numeric: {owed_amount: Owed, earned_amount: Earned, caact_amount: CAACT, cact_amount: CACT}
      boolean: {is_final: Is settled}
    metrics:
      Can be earned back: [sum(owed_amount), *dollars]
      CAACT position: [sum(caact_amount), *dollars]
      CACT position: [sum(cact_amount), *dollars]
      Settled: ["sum(case when is_final then caact_amount + cact_amount else 0 end)", *dollars]
      Not settled: ["sum(case when is_final then 0 else caact_amount + cact_amount end)", *dollars]

  reconciliation:
    description: Our amounts beside the IESO's, for the charges that capsettle settles.
    sql: |
      select
          months.obligation_period, compared.billing_period, participant_id, resource_id, charge, status,
          our_amount, their_amount, difference,
          coalesce(to_char(trading_date, 'YYYY-MM-DD'), compared.billing_period)
              || coalesce(' hour ' || hour_ending, '') as period,
          coalesce(
              likely_cause,
              case status when 'only_ours' then 'Only we have it.' when 'only_theirs' then 'Only the IESO has it.' end,
              ''
          ) as cause,
          case
              when is_disputed then dispute_status
              when is_statement_date_assumed then to_char(last_day_to_file, 'YYYY-MM-DD') || ' (assumed)'
              else to_char(last_day_to_file, 'YYYY-MM-DD')
          end as file_by
      from SCHEMA.reconciliation as compared
      left join SCHEMA.billing_periods as months on months.billing_period = compared.billing_period
      where status in ('match', 'differs', 'only_ours', 'only_theirs')
    columns:
      text: {<<: *keys, period: When, charge: Charge, status: Status, cause: Likely cause, file_by: Dispute by}
      numeric: {our_amount: Our amount, their_amount: Their amount, difference: Difference}
    metrics:
      Ours: ["sum(coalesce(our_amount, 0))", *dollars]
      The IESO's: ["sum(coalesce(their_amount, 0))", *dollars]
      Ours less theirs: [sum(difference), *dollars]
      In question: ["sum(case when status = 'match' then 0 else abs(difference) end)", *dollars]

  publication:
    description: Which run of capsettle the schema holds.
    sql: |
      select
          settled_through, run_id, coalesce(participant_id, 'All participants') as view_of,
          coalesce(to_char(settled_at, 'YYYY-MM-DD HH24:MI "UTC"'), 'By no known run') as settled,
          to_char(published_at, 'YYYY-MM-DD HH24:MI "UTC"') as published
      from SCHEMA.capsettle_publication
    columns:
      text: {settled_through: Settled through, view_of: View of, settled: Settled at, published: Published, run_id: Run}

# A row is 12 wide.
rows:
  - height: 18
    charts:
      - title: Net before uplift
        dataset: lines
        width: 3
        params: {<<: *figure, metric: Net before uplift, subtitle: "Of all rule sets below. Positive is paid"}
      - title: Uplift
        dataset: lines
        width: 3
        params: {<<: *figure, metric: Uplift, subtitle: The loads' shares}
      - title: Shortfall
        dataset: availability
        width: 3
        params: {<<: *figure, metric: MWh short, subtitle: MWh of obligation not available}
      - title: In question
        dataset: reconciliation
        width: 3
        params: {<<: *figure, metric: In question, subtitle: "Differences from the IESO, either way"}

  - height: 17
    charts:
      - title: The run shown
        dataset: publication
        width: 12
        params: {<<: *plain_table, query_mode: raw, all_columns: [settled_through, view_of, settled, published, run_id]}

  - height: 30
    charts:
      - title: Rule sets in view
        dataset: lines
        width: 7
        params:
          <<: *table
          groupby: [rule_set, basis, summary]
          metrics: [Net before uplift, Uplift]
          order_desc: true
          show_totals: false
      - title: Incomplete months and warnings
        dataset: caveats
        width: 5
        params:
          <<: *plain_table
          query_mode: raw
          all_columns: [billing_period, caveat, about, message]
          order_by_cols: ['["billing_period", false]', '["caveat", true]']
          row_limit: 1000

  - height: 54
    charts:
      - title: Net by month, before uplift
        dataset: lines
        width: 6
        params: {<<: *monthly_bars, metrics: [Net before uplift], groupby: [completeness], stack: Stack, show_legend: true}
      - title: Net by charge, beyond the availability payment
        dataset: lines
        width: 6
        where: charge <> 'CAAP' and not is_uplift
        params:
          <<: *bars
          metrics: [Net before uplift]
          x_axis: charge_name
          x_axis_sort: Net before uplift
          x_axis_sort_asc: true
          xAxisLabelInterval: "0"
          orientation: horizontal

  - height: 34
    charts:
      - title: Shortfalls by month, in MWh
        dataset: availability
        width: 6
        params:
          <<: *monthly_bars
          metrics: [MWh short]
          groupby: [assessment]
          stack: Stack
          y_axis_format: ",~f"
          show_legend: true
      - title: Shortfalls by resource
        dataset: availability
        width: 6
        where: shortfall_mwh > 0
        params:
          <<: *table
          groupby: [resource_id]
          metrics: [Hours short, MWh short, Charged]
          timeseries_limit_metric: Charged
          order_desc: false

  - height: 36
    charts:
      - title: True-up positions, at each season's last settled month
        dataset: true_ups
        width: 12
        where: owed_amount <> 0 or cact_amount <> 0
        params:
          <<: *table
          groupby: [obligation_period, as_of, participant_id, resource_id, standing]
          metrics: [Can be earned back, CAACT position, CACT position, Settled, Not settled]
          order_desc: true

  - height: 30
    charts:
      - title: Differences from the IESO
        dataset: reconciliation
        width: 12
        where: status <> 'match'
        params:
          <<: *table
          groupby: [period, participant_id, resource_id, charge, cause, file_by]
          metrics: [Ours, The IESO's, Ours less theirs]
          timeseries_limit_metric: In question
          order_desc: true

  - height: 100
    charts:
      - title: Net by month and charge, in dollars
        dataset: lines
        width: 12
        params:
          viz_type: pivot_table_v2
          # It does not show a column's label.
          groupbyRows: [{expressionType: SQL, sqlExpression: listed_charge, label: Charge}]
          groupbyColumns: [{expressionType: SQL, sqlExpression: billing_period, label: Month}]
          metrics: [Net]
          metricsLayout: COLUMNS
          aggregateFunction: Sum
          rowTotals: true
          colTotals: true
          rowOrder: key_a_to_z
          colOrder: key_a_to_z
          valueFormat: ",.2f"
          row_limit: 10000

css: |
  td { font-variant-numeric: tabular-nums; }
  .pvtTable td { color: inherit !important; }
  .pvtTotal, .pvtGrandTotal { font-weight: 600; }
  .pvtRowLabel { white-space: nowrap; }
  .pvtTable th, .pvtTable td { font-size: 11px !important; }
