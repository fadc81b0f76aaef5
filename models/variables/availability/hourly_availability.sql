select
    resource_id,
    trading_date,
    hour_ending,
    cco_mw,
    available_mw,
    mw as rac_mw,
    cast(greatest(0, cco_mw - available_mw) as decimal(20, 3)) as shortfall_mw,
    cast(greatest(0, mw - cco_mw) as decimal(20, 13)) as surplus_mw
from {{ ref('rac') }}
