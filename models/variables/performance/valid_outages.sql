with limits as (
    select
        activations.resource_id,
        activations.trading_date,
        activations.billing_period,
        activations.obligation_period,
        activations.trading_date - rules.outage_max_days as earliest_start,
        {{ plus_hours('activations.trading_date', 'activations.first_hour - 1 - rules.outage_end_hours') }}
            as earliest_end,
        {{ plus_hours('activations.trading_date', 'activations.last_hour') }} as latest_end,
        {{ business_days_after('activations.trading_date', 'rules.outage_notice_days') }} as latest_notice
    from {{ ref('measured_activations') }} as activations
    inner join {{ ref('rules') }} as rules on activations.obligation_period = rules.obligation_period
    where activations.resource_type in ('hdr_ci', 'hdr_residential')
)

select
    limits.resource_id,
    limits.trading_date,
    outages.meter_id,
    outages.started_at,
    limits.billing_period,
    limits.obligation_period,
    outages.ended_at,
    outages.notified_date,
    outages.source_file,
    outages.source_line
from limits
inner join {{ ref('enrolled_meters') }} as meters
    on limits.resource_id = meters.resource_id and limits.trading_date = meters.trading_date
inner join {{ ref('stg_contributor_outages') }} as outages on meters.meter_id = outages.meter_id
where
    cast(outages.started_at as date) >= limits.earliest_start
    and outages.ended_at between limits.earliest_end and limits.latest_end
    and outages.notified_date <= limits.latest_notice
