select
    {{ about('disputes.billing_period', row='disputes', column='participant_id') }},
    'Dispute ' || dispute_id || ' matches nothing that has been compared, so no recovery is counted for it.' as message,
    'Give its month''s statements to `capsettle reconcile`, and check its resource, charge, day and hour against '
    || 'marts.reconciliation.' as fix
from {{ ref('dispute_positions') }} as disputes
where not is_compared
