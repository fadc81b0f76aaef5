select
    {{ about(row='terms', column='meter_id') }},
    'Meter ' || terms.meter_id || ' shares in no resource, so nothing is paid on these terms.' as message,
    'Spell it as in contributors. A control meter needs no terms.' as fix
from {{ ref('payout_terms') }} as terms
where terms.meter_id not in (select enrolments.meter_id from {{ ref('payout_enrolments') }} as enrolments)
