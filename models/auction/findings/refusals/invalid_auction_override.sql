select
    {{ about(row='overrides', column='parameter') }},
    'There is no parameter ' || overrides.parameter || '.' as message,
    'Use a name from reference.parameter_defaults.'
    || {{ nearest_name('overrides.parameter', ref('parameter_definitions'), 'parameter') }} as fix
from {{ ref('auction_overrides') }} as overrides
where not overrides.is_known

union all

select
    {{ about(row='overrides', column='value', value='overrides.written_value') }},
    overrides.parameter || if(overrides.value is null, ' cannot take this value.', ' is also set to another value.')
        as message,
    if(overrides.value is null, 'Write ' || overrides.expected || '.', 'Keep one of the rows.') as fix
from {{ ref('auction_overrides') }} as overrides
where overrides.is_known
qualify
    overrides.value is null
    or overrides.value > min(overrides.value) over (partition by overrides.parameter, overrides.obligation_period)
