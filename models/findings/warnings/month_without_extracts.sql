with described as (
    select {{ billing_period_of('given_date') }} as billing_period from {{ ref('stg_extract_days') }}
    union
    -- For the standing offers.
    select billing_period from {{ ref('offer_pairs') }}
)

select
    {{ about('months.billing_period') }},
    'No extract has an offer, a load or any other event in ' || months.billing_period || '.' as message,
    'Add the month''s extracts. If it truly has none, accept this warning in accepted_findings.' as fix
from {{ ref('settled_months') }} as months
where months.billing_period not in (select described.billing_period from described)
