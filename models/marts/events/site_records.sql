with events as (
    select
        resource_id,
        meter_id,
        trading_date,
        participant_id,
        kind,
        nominated_mw,
        cast(count(*) as integer) as hours,
        cast(count(curtailed_mwh) as integer) as hours_measured,
        {%- for column in ['baseline', 'consumption', 'curtailed'] %}
        sum({{ column }}_mwh) filter (where curtailed_mwh is not null) as {{ column }}_total,
        {%- endfor %}
        case when bool_and(is_complete) then sum(share_mwh) end as share_total
    from {{ ref('site_performance') }}
    group by resource_id, meter_id, trading_date, participant_id, kind, nominated_mw
),

means as (
    select
        events.*,
        {{ divide_round('events.curtailed_total', 'events.hours_measured', 6) }} as delivered_mw,
        exists(
            select 1 from {{ ref('event_exceptions') }} as found
            where
                found.kind in ('dead', 'spike')
                and found.resource_id = events.resource_id
                and found.event_date = events.trading_date
                and found.meter_id = events.meter_id
        ) as is_doubtful
    from events
),

so_far as (
    select
        *,
        list_sort(list(delivered_mw) filter (where delivered_mw is not null) over history) as lowest_first,
        cast(count(delivered_mw) over history as integer) as events_so_far,
        cast(count(delivered_mw) filter (where is_doubtful) over history as integer) as doubtful_so_far,
        last_value(delivered_mw ignore nulls) over history as last_mw
    from means
    window history as (partition by participant_id, meter_id order by trading_date, resource_id)
)

select
    resource_id,
    meter_id,
    trading_date,
    participant_id,
    kind,
    hours,
    hours_measured,
    nominated_mw,
    {{ divide_round('baseline_total', 'hours_measured', 6) }} as baseline_mw,
    {{ divide_round('consumption_total', 'hours_measured', 6) }} as consumption_mw,
    delivered_mw,
    {{ divide_round('delivered_mw', 'nominated_mw', 4, denominator_places=3) }} as delivered_ratio,
    {{ divide_round('share_total', 'hours', 6) }} as share_mw,
    events_so_far,
    list_extract(lowest_first, 1) as worst_mw,
    {{ divide_round(middle_two('lowest_first', 'events_so_far'), '2', 6) }} as median_mw,
    last_mw,
    is_doubtful,
    doubtful_so_far
from so_far
