-- A spreadsheet drops leading zeros.
select
    ltrim(location_id, '0') as location_id,
    resource_id,
    source_file,
    source_line
from {{ source('raw', 'location_ids') }}
