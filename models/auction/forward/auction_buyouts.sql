{{ config(materialized='ephemeral') }}

with linked as (
    {{ linked_buyouts(ref('stg_auction_buyouts'), ref('auction_awards')) }}
)

select * from {{ ref('stg_auction_buyouts') }}
union all by name
select * exclude (turn) from linked
