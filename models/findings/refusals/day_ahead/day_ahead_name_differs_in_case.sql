with spellings as (
    select
        *,
        first_value(name) over (partition by kind, lower(name) order by precedence, source_file, source_line)
            as first_name
    from {{ ref('stg_day_ahead_names') }}
)

select
    cast(null as string) as billing_period,
    cast(null as string) as resource_id,
    source_file,
    source_line,
    column_name,
    name as value,
    name || ' differs from ' || first_name || ' only in letter case, and names must match exactly.' as message,
    'Spell it the same way everywhere.' as fix
from spellings
where name <> first_name
