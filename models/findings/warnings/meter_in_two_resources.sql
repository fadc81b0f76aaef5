select
    {{ about(resource_id='later.resource_id', row='later', column='first_date') }},
    'Meter ' || later.meter_id || ' joins ' || later.resource_id || ' while it still contributes to '
    || earlier.resource_id || ', so it counts in both.' as message,
    'Give an earlier last_date in ' || earlier.source_file || ' line ' || earlier.source_line || '.' as fix
from {{ ref('stg_contributors') }} as later
inner join {{ ref('stg_contributors') }} as earlier
    on
        later.meter_id = earlier.meter_id
        and later.resource_id <> earlier.resource_id
        and later.first_date between earlier.first_date and earlier.last_date
-- One control group can serve several resources.
where not (later.is_control and earlier.is_control)
