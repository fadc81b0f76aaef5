{# Settlement and the auction each build the parameters in force from their own extracts, by these macros. #}

{# The rows of a `rule_overrides` extract, with names and values in one spelling. #}
{% macro tidy_overrides(extract) -%}
    with tidied as (
        select
            *,
            replace(lower(value), '$', '') as plain_value
        from {{ extract }}
    )

    select
        {{ replace_matches('lower(parameter)', '[ -]', '_') }} as parameter,
        obligation_period,
        value as written_value,
        -- A comma is read only where it can mean one thing: 1,25 or 2,000.00, but not 2,000.
        case
            when {{ matches('plain_value', '-?[0-9]+,([0-9]{1,2}|[0-9]{4,})') }} then replace(plain_value, ',', '.')
            when {{ matches('plain_value', '-?[0-9]{1,3}(,[0-9]{3})+[.][0-9]+') }} then replace(plain_value, ',', '')
            else plain_value
        end as value,
        source_file,
        source_line
    from tidied
{%- endmacro %}


{# Tidied overrides, each checked against its parameter's type and range. #}
{% macro check_overrides(tidied) -%}
    with typed as (
        select
            overrides.*,
            definitions.value_type,
            definitions.minimum,
            definitions.maximum,
            definitions.choices,
            case definitions.value_type when 'integer' then 0 when 'price' then 2 when 'mw' then 3 else 10 end
                as decimals_kept,
            length(regexp_extract(overrides.value, '[.]([0-9]*[1-9])', 1)) as decimals_given,
            case
                when {{ matches('overrides.value', '-?([0-9]{1,9}([.][0-9]*)?|[.][0-9]+)') }}
                    then try_cast(overrides.value as decimal(20, 10))
            end as number
        from {{ tidied }} as overrides
        left join {{ ref('parameter_definitions') }} as definitions on overrides.parameter = definitions.parameter
    )

    select
        parameter,
        obligation_period,
        written_value,
        value_type is not null as is_known,
        -- Null marks a value that is refused.
        case
            when value_type = 'boolean' and value in ('true', 'yes', 'y', '1') then 'true'
            when value_type = 'boolean' and value in ('false', 'no', 'n', '0') then 'false'
            when value_type = 'choice' and value not like '% %' and instr(' ' || choices || ' ', ' ' || value || ' ') > 0
                then value
            when number between minimum and maximum and decimals_given <= decimals_kept
                then {{ without_trailing_zeros('number') }}
        end as value,
        case value_type
            when 'boolean' then 'true or false'
            when 'choice' then replace(choices, ' ', ' or ')
            when 'integer' then 'a whole number from ' || minimum || ' to ' || maximum
            else 'a plain number from ' || minimum || ' to ' || maximum || ', with at most ' || decimals_kept || ' decimals'
        end as expected,
        source_file,
        source_line
    from typed
{%- endmacro %}


{# Each parameter's value in each of `periods`: the user's, else the latest rule set's, else its first default. #}
{% macro parameters_in_force(periods, checked_overrides) -%}
    with candidates as (
        select
            periods.obligation_period,
            definitions.parameter,
            coalesce(overrides.value, changes.value, definitions.value) as value,
            coalesce(changes.value, definitions.value) as default_value,
            overrides.value is not null as is_overridden,
            definitions.is_assumed and overrides.value is null as is_assumed,
            coalesce(changes.rule_set || ', ' || changes.basis || ': ' || changes.source, definitions.source) as source,
            definitions.description,
            overrides.source_file,
            overrides.source_line,
            row_number() over (
                partition by periods.obligation_period, definitions.parameter
                order by overrides.obligation_period asc nulls last, overrides.source_file asc, overrides.source_line asc
            ) as precedence
        from {{ periods }} as periods
        cross join {{ ref('parameter_definitions') }} as definitions
        left join {{ ref('parameter_changes') }} as changes
            on
                definitions.parameter = changes.parameter
                and periods.first_date between changes.first_date and coalesce(changes.last_date, periods.first_date)
        left join {{ checked_overrides }} as overrides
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
    -- One that has no default is in force only where it is set.
    where precedence = 1 and value is not null
{%- endmacro %}


{# A row for each period, with a typed column for each parameter that is a `column_of` this table. #}
{% macro parameters_as_columns(parameters, table, factor='decimal(20, 10)') -%}
    {%- set sql_types = {
        'integer': 'integer',
        'price': 'decimal(20, 2)',
        'mw': 'decimal(20, 3)',
        'factor': factor,
        'boolean': 'boolean',
        'choice': 'string',
    } -%}
    select
        {%- for name, value_type in parameter_types()[table].items() %}
        cast(max(case when parameter = '{{ name }}' then value end) as {{ sql_types[value_type] }}) as {{ name }},
        {%- endfor %}
        obligation_period
    from {{ parameters }}
    group by obligation_period
{%- endmacro %}
