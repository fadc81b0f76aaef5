select
    {{ about(row='terms', column='customer_id') }},
    customer_id || ' is not in customers, so its statement has no name and no HST.' as message,
    'Add its row to customers.' as fix
from {{ ref('unlisted_customers') }} as terms
where similar_id is null
