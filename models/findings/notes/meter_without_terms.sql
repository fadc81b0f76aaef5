with enrolments as (
    select
        enrolments.*,
        enrolments.meter_id in (select terms.meter_id from {{ ref('payout_terms') }} as terms) as has_terms
    from {{ ref('payout_enrolments') }} as enrolments
)

select
    {{ about(resource_id='enrolments.resource_id', row='enrolments', column='meter_id') }},
    'Meter ' || meter_id || ' has no terms, so it gets no payout and takes no part in availability.' as message,
    'Add its row to contributor_terms. A revenue_share of 0 keeps its part for the aggregator.' as fix
from enrolments
where
    not enrolments.has_terms
    and enrolments.resource_id in (
        select others.resource_id from enrolments as others
        where others.has_terms
    )
