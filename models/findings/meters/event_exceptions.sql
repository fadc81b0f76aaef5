{{ config(materialized='table') }}

{#- Of an hour's rows, the one to look at. -#}
{%- set most_telling = "found.kind = 'estimated' and energy.is_estimated desc, energy.kwh desc nulls last, "
    ~ "energy.source_file, energy.source_line" %}

with read_hours as not materialized (
    select
        used.*,
        sites.typical_kwh,
        not used.is_complete as is_gap,
        sites.typical_kwh > 0 and 1000 * used.mwh > rules.spike_ratio * sites.typical_kwh as is_spike
    from {{ ref('meter_consumption') }} as used
    inner join {{ ref('site_hours') }} as sites on {{ same_hour('used', 'sites') }} and used.meter_id = sites.meter_id
    inner join {{ ref('calendar') }} as calendar on used.trading_date = calendar.trading_date
    inner join {{ ref('rules') }} as rules on calendar.obligation_period = rules.obligation_period
),

silent_meters as (
    select
        resource_id,
        trading_date,
        meter_id,
        {{ plus_hours('trading_date', 'min(hour_ending) - 1') }} as starts_at,
        {{ plus_hours('trading_date', 'max(hour_ending)') }} as ends_at
    from {{ ref('site_hours') }}
    group by resource_id, trading_date, meter_id
    having bool_and(is_complete and mwh = 0)
),

dead_meters as (
    select silent.*
    from silent_meters as silent
    anti join {{ ref('stg_contributor_outages') }} as outages
        on
            silent.meter_id = outages.meter_id
            and silent.ends_at > outages.started_at
            and silent.starts_at < outages.ended_at
),

estimates as (
    select distinct
        meter_id,
        trading_date as reading_date,
        hour_ending as reading_hour
    from {{ ref('meter_energy') }}
    where is_estimated and kwh is not null
),

found as (
    {%- for kind in ['gap', 'spike'] %}
    select
        *,
        '{{ kind }}' as kind
    from read_hours
    where is_{{ kind }}

    union all
    {% endfor %}
    select
        hours.*,
        'dead' as kind
    from read_hours as hours
    inner join dead_meters as dead
        on
            hours.resource_id = dead.resource_id
            and hours.trading_date = dead.trading_date
            and hours.meter_id = dead.meter_id
    where hours.measured_date = hours.trading_date and hours.typical_kwh > 0

    union all

    select
        hours.*,
        'estimated' as kind
    from read_hours as hours
    inner join estimates
        on
            hours.meter_id = estimates.meter_id
            and hours.reading_date = estimates.reading_date
            and hours.reading_hour = estimates.reading_hour
)

select
    found.resource_id,
    found.trading_date as event_date,
    found.meter_id,
    found.reading_date as trading_date,
    found.reading_hour as hour_ending,
    found.kind,
    found.hour_ending as event_hour,
    case
        when hours.is_activation_hour then 'activation'
        when found.measured_date = found.trading_date then 'adjustment'
        else 'baseline'
    end as used_for,
    found.measured_date = found.trading_date or hours.is_highest as is_counted,
    found.typical_kwh,
    cast(sum(energy.kwh) as decimal(20, 3)) as kwh,
    cast(coalesce(sum(energy.intervals_read), 0) as integer) as intervals_read,
    first(energy.source_file order by {{ most_telling }}) as source_file,
    first(energy.source_line order by {{ most_telling }}) as source_line
from found
inner join {{ ref('resource_consumption') }} as hours
    on {{ same_hour('found', 'hours') }} and found.measured_date = hours.measured_date
left join {{ ref('meter_energy') }} as energy
    on
        found.meter_id = energy.meter_id
        and found.reading_date = energy.trading_date
        and found.reading_hour = energy.hour_ending
group by all
