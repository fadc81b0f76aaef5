select
    cast(null as string) as billing_period,
    cast(null as string) as resource_id,
    source_file,
    cast(source_line as integer) as source_line,
    column_name,
    case column_name
        when 'billing_period' then {{ billing_period_of('given_date') }}
        else cast(given_date as string)
    end as value,
    'This date stands alone, far beyond the rest of the extracts, which end on ' || rest_end_date || '. '
    || case row_count when 1 then 'Its row is' else 'Its ' || row_count || ' rows in this file are' end
    || ' not settled, and may be missing from another month.' as message,
    'Correct the date. If it is right, list lone_date in accepted_findings, with the billing_period '
    || {{ billing_period_of('given_date') }} || '. It is settled only if --through names that month or a later one.'
        as fix
from {{ ref('stg_lone_dates') }}
where given_date > coalesce({{ last_settled_date() }}, rest_end_date)
