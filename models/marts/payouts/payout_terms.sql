{{ config(materialized='ephemeral', contract={'enforced': false}) }}

with terms as (
    select
        *,
        lead(first_date) over (partition by meter_id order by first_date) as next_date
    from {{ ref('stg_contributor_terms') }}
)

select
    meter_id,
    first_date,
    coalesce(least(last_date, next_date - 1), date '9999-12-31') as last_date,
    next_date,
    customer_id,
    coalesce(site_name, meter_id) as site_name,
    nominated_mw,
    revenue_share,
    rate_per_mw_day,
    rate_per_mwh,
    tier_schedule,
    coalesce(shortfall_basis, 'resource') as shortfall_basis,
    charge_cap_share,
    holdback_share,
    source_file,
    source_line
from terms
