with tidied as (
    select
        *,
        replace(lower(value), '$', '') as plain_value
    from {{ source('raw', 'rule_overrides') }}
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
