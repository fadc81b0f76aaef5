select
    null as billing_period,
    null as resource_id,
    source_file,
    source_line,
    column_name,
    name as value,
    name || ' belongs to no resource, so its rows are not used, but it looks like ' || known_name || '.' as message,
    'If they are the same, spell it the same way everywhere. A spreadsheet may have dropped leading zeros.' as fix
from {{ ref('near_miss_names') }}
where not is_case_only
