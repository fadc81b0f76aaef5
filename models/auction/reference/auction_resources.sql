{{ config(materialized='ephemeral') }}

select
    *,
    resource_type in ('hdr_ci', 'hdr_residential') as is_hdr,
    resource_type in ('hdr_ci', 'hdr_residential', 'dispatchable_load') as is_demand_response,
    resource_type in ('system_import', 'generator_import') as is_import
from {{ ref('stg_auction_resources') }}
