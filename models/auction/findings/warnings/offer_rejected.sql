select distinct
    rejected.billing_period,
    rejected.resource_id,
    rejected.source_file,
    rejected.source_line,
    rejected.column_name,
    rejected.value,
    'Offer ' || offers.offer_id || ' of ' || offers.resource_id || ' is left out because ' || rejected.explanation
    || ' (' || rejected.rule || ', ' || rejected.section || ').' as message,
    'Correct the offer or remove it.' as fix
from {{ ref('rejected_offers') }} as rejected
inner join {{ ref('offered_laminations') }} as offers on rejected.offer_key = offers.offer_key
