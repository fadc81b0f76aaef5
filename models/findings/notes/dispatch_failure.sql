select
    *,
    failure || ', and is charged on the scheduled ' || dispatch_charge_quantity || '. ' || amounts as message
from {{ ref('failed_dispatch_hours') }}
where not is_costless
