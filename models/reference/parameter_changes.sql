with names as (
    select parameter from {{ ref('parameter_defaults') }}
    union all
    select {{ charge_type_parameter('charge', 'component') }} as parameter from {{ ref('charge_type_defaults') }}
)

select
    names.parameter,
    sets.first_date,
    lead(sets.first_date) over (partition by names.parameter order by sets.first_date) - 1 as last_date,
    regexp_extract(' ' || sets.changes, ' ' || names.parameter || '=([^ ]+)', 1) as value,
    sets.rule_set,
    sets.basis,
    sets.source
from {{ ref('rule_set_catalogue') }} as sets
inner join names on instr(' ' || sets.changes, ' ' || names.parameter || '=') > 0
