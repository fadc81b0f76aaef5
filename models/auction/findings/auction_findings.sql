select
    severity,
    code,
    'auction' as billing_period,
    cast(null as string) as resource_id,
    message,
    fix,
    source_file,
    source_line,
    column_name,
    value
from {{ source('raw_auction', 'load_findings') }}
