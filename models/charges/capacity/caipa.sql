-- Ch. 9 s. 4.7J.2.9
-- CAIPA = −max(0, CAAP × UCAP Adjustment + CAAC)

with availability_charges as (
    select
        resource_id,
        billing_period,
        sum(amount) as amount
    from {{ ref('caac') }}
    group by all
),

adjusted_months as (
    select
        payments.*,
        cast(coalesce(caac.amount, 0) as decimal(20, 2)) as caac_amount
    from {{ ref('adjusted_payments') }} as payments
    left join availability_charges as caac
        on payments.resource_id = caac.resource_id and payments.billing_period = caac.billing_period
    where payments.is_adjusted_month
)

select
    {{ settlement_line('CAIPA', 'adjusted_months') }},
    caap_amount,
    ucap_adjustment,
    adjustment_amount,
    caac_amount,
    cast(-greatest(0, adjustment_amount + caac_amount) as decimal(20, 2)) as amount
from adjusted_months
