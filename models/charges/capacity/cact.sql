-- Ch. 9 s. 4.7J.7
-- CACT = −min(0, Σ payments + Σ charges)

with lines as (
    {{ lines_of(charges_with('in_cact', ['payment', 'charge'])) }}
),

totals as (
    select
        closing.billing_period,
        closing.obligation_period,
        closing.participant_id,
        closing.resource_id,
        {{ cact_total('payment') }} as payments_amount,
        {{ cact_total('charge') }} as charges_amount
    from {{ ref('closing_months') }} as closing
    inner join lines on closing.resource_id = lines.resource_id and closing.obligation_period = lines.obligation_period
    where lines.billing_period <= closing.billing_period
    group by all
)

select
    {{ settlement_line('CACT', 'totals') }},
    payments_amount,
    charges_amount,
    cast(-least(0, payments_amount + charges_amount) as decimal(20, 2)) as amount
from totals
