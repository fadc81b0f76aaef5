select
    rule_set,
    subject,
    first_date,
    last_date,
    basis,
    source,
    summary
from {{ ref('rule_sets') }}
order by subject, first_date
