{{ config(materialized='ephemeral') }}

select
    parameter,
    value,
    value_type,
    minimum,
    maximum,
    choices,
    is_assumed,
    source,
    description
from {{ ref('parameter_defaults') }}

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
