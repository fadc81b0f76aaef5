select
    {{ about(row='locations', column='location_id') }},
    'An earlier row has the same location, but for its leading zeros or decimals.' as message,
    'Keep one of the two rows.' as fix
from {{ ref('stg_location_ids') }} as locations
qualify row_number() over (partition by location_id order by source_file, source_line) > 1
