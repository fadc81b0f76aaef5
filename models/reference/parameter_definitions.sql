-- A choice that a rule set brings in can be chosen for any period.
with added_choices as (
    select
        defaults.parameter,
        {{ sorted_list('changes.value', ' ') }} as choices
    from {{ ref('parameter_defaults') }} as defaults
    inner join {{ ref('parameter_changes') }} as changes on defaults.parameter = changes.parameter
    where instr(' ' || defaults.choices || ' ', ' ' || changes.value || ' ') = 0
    group by defaults.parameter
)

select
    defaults.parameter,
    defaults.value,
    defaults.value_type,
    defaults.minimum,
    defaults.maximum,
    defaults.choices || coalesce(' ' || added_choices.choices, '') as choices,
    defaults.is_assumed,
    defaults.source,
    defaults.description
from {{ ref('parameter_defaults') }} as defaults
left join added_choices on defaults.parameter = added_choices.parameter

union all

select
    {{ charge_type_parameter('types.charge', 'types.component') }} as parameter,
    cast(types.charge_type as string) as value,
    'integer' as value_type,
    1 as minimum,
    99999 as maximum,
    null as choices,
    types.is_assumed,
    'The IESO''s charge types' as source,
    'The charge type of ' || types.charge || coalesce(' ' || types.component, '') as description
from {{ ref('charge_type_defaults') }} as types

union all

select
    {{ hst_parameter('charge') }} as parameter,
    null as value,
    'factor' as value_type,
    0 as minimum,
    1 as maximum,
    null as choices,
    false as is_assumed,
    'The user''s own' as source,
    'The rate of HST on ' || charge || ', in place of hst_rate' as description
from {{ ref('charge_catalogue') }}
