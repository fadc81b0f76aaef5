{{ config(materialized='ephemeral', contract={'enforced': false}) }}

select lines.*
from {{ ref('settlement_lines') }} as lines
where
    lines.obligation_period is not null
    and lines.charge <> 'CAU'
    and lines.resource_id in (
        select enrolments.resource_id from {{ ref('payout_enrolments') }} as enrolments
        union
        select contributors.resource_id from {{ ref('stg_contributors') }} as contributors
    )
