select
    meter_id,
    resource_id,
    first_date,
    coalesce(last_date, cast('9999-12-31' as date)) as last_date,
    is_control,
    source_file,
    source_line
from {{ source('raw', 'contributors') }}
