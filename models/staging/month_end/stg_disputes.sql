select * replace ({{ replace_matches('upper(charge)', '[ -]', '_') }} as charge)
from {{ source('raw', 'disputes') }}
