select
    billing_period,
    intertie as resource_id,
    source_file,
    source_line,
    column_name,
    cast(value as string) as value,
    'The import of ' || import_name || ' needs the cost of ' || mw || ' MW, but its ' || stage || ' offer ends at '
    || offered_mw || ' MW.' as message,
    'Correct the schedule, or add the offer''s last pairs. Each quantity_mw includes those below it.' as fix
from {{ ref('uncosted_imports') }}
where offered_mw is not null
