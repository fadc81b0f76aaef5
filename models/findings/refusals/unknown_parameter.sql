select
    {{ about(row='overrides', column='parameter') }},
    'There is no parameter ' || overrides.parameter || '.' as message,
    'Use a name from reference.parameters.'
    || {{ nearest_name('overrides.parameter', ref('parameter_definitions'), 'parameter') }} as fix
from {{ ref('parameter_overrides') }} as overrides
where not overrides.is_known
