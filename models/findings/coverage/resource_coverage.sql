{{ config(materialized='view') }}

with offered_days as (
    select distinct
        resource_id,
        trading_date
    from {{ ref('hourly_quantity') }}
),

months as (
    select
        days.resource_id,
        days.billing_period,
        count(*) as business_days,
        count(offered_days.resource_id) as offered_days,
        count(standby.resource_id) as standby_days
    from {{ ref('obligation_days') }} as days
    left join offered_days
        on days.resource_id = offered_days.resource_id and days.trading_date = offered_days.trading_date
    left join {{ ref('stg_standby_notices') }} as standby
        on days.resource_id = standby.resource_id and days.trading_date = standby.trading_date
    where days.cco_mw > 0
    group by all
),

events as (
    select
        resource_id,
        trading_date,
        'activation' as kind,
        1 as times
    from {{ ref('stg_activations') }}

    union all

    select
        resource_id,
        test_date as trading_date,
        'test' as kind,
        1 as times
    from {{ ref('stg_all_capacity_tests') }}

    union all

    select
        resource_id,
        trading_date,
        case when is_complete then 'hour_read' else 'hour_unread' end as kind,
        count(*) as times
    from {{ ref('meter_consumption') }}
    group by resource_id, trading_date, is_complete
)

select
    months.resource_id,
    resources.resource_type,
    months.billing_period,
    months.business_days,
    months.offered_days,
    case when resources.is_bidder then months.standby_days end as standby_days,
    cast(sum(case when events.kind = 'activation' then events.times else 0 end) as bigint)
        as activations,
    cast(sum(case when events.kind = 'test' then events.times else 0 end) as bigint)
        as tests,
    cast(sum(case when events.kind in ('hour_read', 'hour_unread') then events.times else 0 end) as bigint)
        as meter_hours_needed,
    cast(sum(case when events.kind = 'hour_read' then events.times else 0 end) as bigint)
        as meter_hours_read,
    resources.is_hdr and resources.is_virtual and carc.mw is null as lacks_carc
from months
inner join {{ ref('stg_resources') }} as resources on months.resource_id = resources.resource_id
left join {{ ref('carc') }} as carc
    on months.resource_id = carc.resource_id and months.billing_period = carc.billing_period
left join events
    on
        months.resource_id = events.resource_id
        and months.billing_period = {{ billing_period_of('events.trading_date') }}
group by
    months.resource_id, resources.resource_type, months.billing_period, months.business_days, months.offered_days,
    months.standby_days, resources.is_bidder, resources.is_hdr, resources.is_virtual, carc.mw
