{{ config(materialized='ephemeral', contract={'enforced': false}) }}

select
    meter_id,
    first_date,
    lead(first_date, 1, date '9999-12-31') over (partition by meter_id order by first_date) as next_date,
    customer_id,
    nominated_mw,
    revenue_share,
    source_file,
    source_line
from {{ ref('stg_contributor_terms') }}
