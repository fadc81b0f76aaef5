-- A spreadsheet drops leading zeros, and pandas may add a point and a zero.
select
    ltrim({{ replace_matches('location_id', '[.]0+$', '') }}, '0') as location_id,
    resource_id,
    source_file,
    source_line
from {{ source('raw', 'location_ids') }}
