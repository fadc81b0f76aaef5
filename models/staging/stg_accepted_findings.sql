select
    lower(code) as code,
    billing_period,
    resource_id,
    reason,
    source_file,
    source_line
from {{ source('raw', 'accepted_findings') }}
