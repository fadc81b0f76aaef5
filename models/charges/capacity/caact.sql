-- Ch. 9 s. 4.7J.6
-- CAACT = max(0, min(−Σ (CAAC + CAIPA + CAAP × UCAP Adjustment), Σ max(0, RAC − CCO) × CACP_h × CNPF))

select
    {{ settlement_line('CAACT', 'closing') }},
    running.caac_amount,
    running.caipa_amount,
    running.adjustment_amount,
    running.owed_amount,
    running.earned_amount,
    greatest(0, least(running.owed_amount, running.earned_amount)) as amount
from {{ ref('closing_months') }} as closing
inner join {{ ref('running_true_ups') }} as running
    on closing.resource_id = running.resource_id and closing.billing_period = running.billing_period
