{{ config(materialized='table') }}

with findings as (
    select * from {{ ref('auction_refusals') }}
    union all
    select * from {{ ref('auction_failed_checks') }}
    union all
    {{ findings_of('warning', 'auction_warnings') }}
    union all
    {{ findings_of('info', 'auction_notes') }}
    union all by name
    select * exclude (is_from_content) from {{ ref('stg_auction_load_findings') }}
)

select * replace (coalesce(billing_period, 'auction') as billing_period) from findings
