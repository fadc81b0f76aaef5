select
    resource_id,
    obligation_period,
    determined_date,
    cast(mw as decimal(20, 3)) as mw,
    source_file,
    source_line
from {{ ref('stg_overcommitments') }}
