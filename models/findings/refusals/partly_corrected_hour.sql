select
    {{ about(row='hours', column='interval', value='hours.interval_number') }},
    'This corrects part of ' || trading_date || ' hour ' || hour_ending || ' of ' || meter_id || ', but '
    || reading_file || ', line ' || reading_line || ', reads that hour whole.' as message,
    'Correct the whole hour in one row with a blank interval, or give all twelve of its intervals.' as fix
from {{ ref('stg_partly_corrected_hours') }} as hours
