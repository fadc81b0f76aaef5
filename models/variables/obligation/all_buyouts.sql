{{ config(materialized='ephemeral', contract={'enforced': false}) }}

{%- set columns = 'buyout_id, obligation_period, resource_id, mw, accepted_date, effective_date, '
    ~ 'source_file, source_line' %}

with linked as (
    {{ linked_buyouts(ref('stg_buyouts'), ref('stg_obligations')) }}
)

select
    {{ columns }},
    false as is_linked
from {{ ref('stg_buyouts') }}

union all

select
    {{ columns }},
    true as is_linked
from linked
