{{ config(materialized='view') }}

with holdings as (
    select
        participant_id,
        1 as capacity_resources
    from {{ ref('stg_resources') }}

    union all

    select distinct
        participant_id,
        0 as capacity_resources
    from {{ ref('settlement_lines') }}
)

select
    participant_id,
    cast(sum(capacity_resources) as integer) as capacity_resources
from holdings
group by participant_id
