select
    {{ about('obligation_period', 'resource_id', row='qualified') }},
    resource_id || ' is not eligible in ' || obligation_period || '. ' || reason as message,
    null::varchar as fix
from {{ ref('qualified_capacity') }} as qualified
where not is_eligible
