select
    rule_set,
    subject,
    first_date,
    lead(first_date) over (partition by subject order by first_date) - 1 as last_date,
    basis,
    source,
    summary,
    first_date = min(first_date) over (partition by subject) as is_earliest
from {{ ref('rule_set_catalogue') }}
