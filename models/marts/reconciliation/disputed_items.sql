select
    disputes.* exclude (hour_ending),
    -- One line without an hour has its whole day compared as one.
    case when bool_and(items.hour_ending is not null) then max(disputes.hour_ending) end as hour_ending,
    disputes.hour_ending as claimed_hour,
    coalesce(sum(items.our_amount), 0) as our_amount,
    coalesce(sum(items.their_amount), 0) as their_amount,
    -- Another month's statement has made these up.
    coalesce(sum(items.difference) filter (where items.status = 'timing'), 0) as timing_amount,
    min(items.last_day_to_file) as last_day_to_file,
    min_by(items.is_statement_date_assumed, items.last_day_to_file) as is_statement_date_assumed
from {{ ref('disputed_subjects') }} as disputes
inner join {{ ref('reconciliation') }} as items on {{ is_disputed('items', 'items.participant_id', 'disputes') }}
where items.status <> 'not_received'
group by all
