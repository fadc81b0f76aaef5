select
    parameters.obligation_period,
    types.charge,
    types.component,
    cast(parameters.value as integer) as charge_type,
    parameters.is_assumed
from {{ ref('charge_type_defaults') }} as types
inner join {{ ref('parameters') }} as parameters
    on {{ charge_type_parameter('types.charge', 'types.component') }} = parameters.parameter
