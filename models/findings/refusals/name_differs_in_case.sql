select
    null as billing_period,
    null as resource_id,
    source_file,
    source_line,
    column_name,
    name as value,
    name || ' differs from ' || known_name || ' only in letter case, and names must match exactly.' as message,
    'Spell it the same way everywhere.' as fix
from {{ ref('near_miss_names') }}
where is_case_only
