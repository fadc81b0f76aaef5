-- Ch. 9 s. 4.7J.7
-- CACT = −min(0, Σ payments + Σ charges)

select
    {{ settlement_line('CACT', 'closing') }},
    cast(running.gross_amount + running.caact_amount as decimal(20, 2)) as payments_amount,
    running.charges_amount,
    running.cact_amount as amount
from {{ ref('closing_months') }} as closing
inner join {{ ref('running_true_ups') }} as running
    on closing.resource_id = running.resource_id and closing.billing_period = running.billing_period
