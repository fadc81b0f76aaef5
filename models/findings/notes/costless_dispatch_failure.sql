select
    *,
    failure || ' at no charge, because it was scheduled to withdraw nothing. ' || amounts as message
from {{ ref('failed_dispatch_hours') }}
where is_costless
