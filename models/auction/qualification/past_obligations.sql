{%- set obligations = ref('stg_auction_obligations') -%}
{%- set buyouts = ref('stg_auction_buyouts') -%}

with linked as (
    {{ linked_buyouts(buyouts, obligations) }}
),

changes as (
    select
        obligation_period,
        resource_id,
        '-infinity'::date as effective_date,
        cleared_ucap_mw as mw
    from {{ obligations }}

    union all

    select
        obligation_period,
        unnest([from_resource_id, to_resource_id]) as resource_id,
        effective_date,
        unnest([-mw, mw]) as mw
    from {{ ref('stg_auction_transfers') }}

    {% for bought_out in [buyouts, 'linked'] %}
    union all

    select
        obligation_period,
        resource_id,
        effective_date,
        -mw as mw
    from {{ bought_out }}
    {% endfor %}
)

select
    changes.resource_id,
    calendar.trading_date,
    sum(changes.mw)::decimal(20, 3) as mw
from changes
semi join {{ obligations }} as given
    on changes.obligation_period = given.obligation_period and changes.resource_id = given.resource_id
inner join {{ ref('auction_calendar') }} as calendar
    on changes.obligation_period = calendar.obligation_period and changes.effective_date <= calendar.trading_date
group by all
having sum(changes.mw) > 0
