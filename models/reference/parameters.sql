with candidates as (
    select
        periods.obligation_period,
        definitions.parameter,
        coalesce(overrides.value, definitions.value) as value,
        definitions.value as default_value,
        overrides.value is not null as is_overridden,
        definitions.is_assumed and overrides.value is null as is_assumed,
        definitions.source,
        definitions.description,
        overrides.source_file,
        overrides.source_line,
        row_number() over (
            partition by periods.obligation_period, definitions.parameter
            order by overrides.obligation_period asc nulls last, overrides.source_file asc, overrides.source_line asc
        ) as precedence
    from {{ ref('obligation_periods') }} as periods
    cross join {{ ref('parameter_definitions') }} as definitions
    left join {{ ref('parameter_overrides') }} as overrides
        on
            definitions.parameter = overrides.parameter
            and periods.obligation_period = coalesce(overrides.obligation_period, periods.obligation_period)
            and overrides.value is not null
)

select
    obligation_period,
    parameter,
    value,
    default_value,
    is_overridden,
    is_assumed,
    source,
    description,
    source_file,
    source_line
from candidates
where precedence = 1
