select
    billing_period,
    intertie as resource_id,
    source_file,
    source_line,
    column_name,
    cast(value as string) as value,
    'The import of ' || import_name || ' has no ' || stage || ' offer to cost its ' || mw || ' MW.' as message,
    'Add the offer to intertie_offers, with the stage ' || stage || '.' as fix
from {{ ref('uncosted_imports') }}
where offered_mw is null
