{{ config(materialized='ephemeral', contract={'enforced': false}) }}

select
    resource_id,
    meter_id,
    first_date,
    last_date,
    source_file,
    source_line
from {{ ref('stg_contributors') }}
where not is_control

union all

select
    points.resource_id,
    points.delivery_point as meter_id,
    date '2000-01-01' as first_date,
    date '9999-12-31' as last_date,
    null as source_file,
    null as source_line
from {{ ref('stg_delivery_points') }} as points
where
    points.resource_id not in (select enrolled.resource_id from {{ ref('stg_contributors') }} as enrolled)
    and (
        points.resource_type in ('hdr_ci', 'hdr_residential')
        or points.delivery_point in (select terms.meter_id from {{ ref('payout_terms') }} as terms)
    )
