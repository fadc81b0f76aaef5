{{ config(materialized='view') }}

select
    {{ line_fields('lines') }},
    lines.amount,
    lines.version,
    statements.kind,
    statements.issued_at,
    lines.previous_amount,
    cast(lines.amount - lines.previous_amount as decimal(20, 2)) as adjustment,
    lines.rule_set,
    sets.basis as rule_basis
from {{ source('ledger', 'statement_lines') }} as lines
inner join {{ source('ledger', 'statements') }} as statements
    on lines.billing_period = statements.billing_period and lines.version = statements.version
left join {{ source('ledger', 'statement_rule_sets') }} as sets
    on lines.billing_period = sets.billing_period and lines.version = sets.version and lines.rule_set = sets.rule_set
