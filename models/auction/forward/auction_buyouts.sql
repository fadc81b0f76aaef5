{{ config(materialized='ephemeral') }}

with linked as (
    {{ linked_buyouts(source('raw_auction', 'buyouts'), ref('auction_awards')) }}
)

select * from {{ source('raw_auction', 'buyouts') }}
union all by name
select * exclude (turn) from linked
