{{ config(materialized='ephemeral') }}

{%- set columns = 'delivery_point, trading_date, hour_ending, quantity_mw, price' %}

with loads as (
    select coalesce(members.delivery_point, requests.resource_id) as delivery_point
    from {{ ref('qualification_inputs') }} as requests
    left join {{ ref('stg_auction_resource_members') }} as members on requests.resource_id = members.resource_id
    where requests.method = 'bids'
),

hourly as (
    select {{ columns }} from {{ ref('stg_auction_energy_offers') }}
    where stage = 'day_ahead' and delivery_point in (select loads.delivery_point from loads)
),

standing_rows as (
    select * from {{ ref('stg_auction_standing_offers') }}
    where delivery_point in (select loads.delivery_point from loads)
),

standing as (
    {{ spread_standing_offers(
        'standing_rows',
        '(select max(days.trading_date) from ' ~ ref('auction_calendar') ~ ' as days)'
    ) }}
),

pairs as (
    select * from hourly
    union all
    select {{ columns }} from standing
    where
        stage = 'day_ahead' and not exists (
            select 1 from hourly
            where
                hourly.delivery_point = standing.delivery_point
                and hourly.trading_date = standing.trading_date
                and hourly.hour_ending = standing.hour_ending
        )
)

select
    delivery_point,
    trading_date,
    hour_ending,
    price,
    quantity_mw - lag(quantity_mw, 1, 0) over (
        partition by delivery_point, trading_date, hour_ending order by quantity_mw
    ) as width_mw
from pairs
