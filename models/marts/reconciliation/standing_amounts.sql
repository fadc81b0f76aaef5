select
    amounts.*,
    days.statement_date,
    days.file_name
from {{ ref('received_amounts') }} as amounts
inner join {{ ref('received_days') }} as days
    on
        amounts.receipt_id = days.receipt_id
        and amounts.sha256 = days.sha256
        and amounts.owner_id is not distinct from days.owner_id
where days.is_standing
