select
    {{ about(row='terms', column='customer_id') }},
    customer_id || ' is not in customers, so it gets no HST and a balance of its own, but it looks like '
    || similar_id || '.' as message,
    'If they are the same, spell it the same way in both. Otherwise give it a row of its own in customers.' as fix
from {{ ref('unlisted_customers') }} as terms
where similar_id is not null
