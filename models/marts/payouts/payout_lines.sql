{{ config(materialized='ephemeral', contract={'enforced': false}) }}

select
    lines.*,
    catalogue.paid_on_by
from {{ ref('settlement_lines') }} as lines
inner join {{ ref('charge_catalogue') }} as catalogue on lines.charge = catalogue.charge
where
    catalogue.paid_on_by is not null
    and lines.resource_id in (
        select enrolments.resource_id from {{ ref('payout_enrolments') }} as enrolments
        union
        select contributors.resource_id from {{ ref('stg_contributors') }} as contributors
    )
