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
    from {{ ref('stg_rule_overrides') }} as overrides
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
