with meter_hours as (
    select
        meter_id,
        {{ plus_hours('trading_date', 'hour_ending - 1') }} as starts_at,
        {{ plus_hours('trading_date', 'hour_ending') }} as ends_at,
        sum(kwh) as kwh
    from {{ ref('meter_energy') }}
    where meter_id in (select outages.meter_id from {{ ref('valid_outages') }} as outages)
    group by all
),

peaks as (
    select
        outages.billing_period,
        outages.resource_id,
        outages.meter_id,
        outages.trading_date,
        outages.source_file,
        outages.source_line,
        rules.outage_consumption_ratio,
        max(hours.kwh) filter (where hours.ends_at <= outages.started_at) as peak_kwh,
        max(hours.kwh) filter (where hours.starts_at >= outages.started_at) as outage_kwh
    from {{ ref('valid_outages') }} as outages
    inner join {{ ref('rules') }} as rules on outages.obligation_period = rules.obligation_period
    inner join meter_hours as hours
        on
            outages.meter_id = hours.meter_id
            and hours.starts_at >= {{ plus_months('cast(outages.started_at as date)', '-rules.outage_peak_months') }}
            and outages.ended_at >= hours.ends_at
    group by all
)

select
    {{ about('peaks.billing_period', 'peaks.resource_id', row='peaks', column='meter_id') }},
    'Meter ' || meter_id || ' is left out of the activation of ' || trading_date || ' for an outage, but it used up to '
    || outage_kwh || ' kWh an hour during it, against an earlier peak of ' || coalesce(peak_kwh, 0)
    || ' kWh. That is too much for a contributor outage as Ch. 11 defines it.' as message,
    'Check the outage''s times. Remove the row if the IESO did not accept it.' as fix
from peaks
where outage_kwh > 0 and outage_kwh >= outage_consumption_ratio * coalesce(peak_kwh, 0)
