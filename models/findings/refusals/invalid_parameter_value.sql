select
    {{ about(row='overrides', column='value', value='overrides.written_value') }},
    overrides.parameter || ' cannot take this value.' as message,
    'Write ' || overrides.expected || '.' as fix
from {{ ref('parameter_overrides') }} as overrides
where overrides.is_known and overrides.value is null

union all

select
    {{ about(row='later', column='value', value='later.written_value') }},
    later.parameter || ' is also set to ' || earlier.written_value || ', in ' || earlier.source_file || ' line '
    || earlier.source_line || '.' as message,
    'Remove one of the rows.' as fix
from {{ ref('parameter_overrides') }} as later
inner join {{ ref('parameter_overrides') }} as earlier
    on
        later.parameter = earlier.parameter
        and later.obligation_period is not distinct from earlier.obligation_period
        and later.value > earlier.value

union all

select distinct
    {{ about(row='edges', column='value') }},
    'The ' || periods.season || ' availability window would end before it starts.' as message,
    'Make its first hour no later than its last.' as fix
from {{ ref('calendar') }} as calendar
inner join {{ ref('obligation_periods') }} as periods on calendar.obligation_period = periods.obligation_period
inner join {{ ref('parameters') }} as edges
    on calendar.obligation_period = edges.obligation_period and edges.parameter like periods.season || '_window%'
where calendar.first_window_hour > calendar.last_window_hour and edges.is_overridden
