{{ config(materialized='ephemeral') }}

{%- set columns = 'delivery_point, trading_date, hour_ending, quantity_mw, price' %}

with hourly as (
    select {{ columns }} from {{ source('raw_auction', 'energy_offers') }}
    where stage = 'day_ahead'
),

standing as (
    {{ spread_standing_offers(
        source('raw_auction', 'standing_offers'),
        '(select max(peaks.trading_date) from ' ~ ref('peak_hours') ~ ' as peaks)'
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
