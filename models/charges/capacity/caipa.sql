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
        caap.resource_id,
        caap.billing_period,
        caap.obligation_period,
        caap.participant_id,
        caap.amount as caap_amount,
        adjustment.factor as ucap_adjustment,
        {{ round_to_cent('caap.amount * adjustment.factor') }} as adjustment_amount,
        cast(coalesce(caac.amount, 0) as decimal(20, 2)) as caac_amount
    from {{ ref('caap') }} as caap
    inner join {{ ref('ucap_adjustment') }} as adjustment
        on
            caap.resource_id = adjustment.resource_id
            and caap.obligation_period = adjustment.obligation_period
            and caap.billing_period <= adjustment.last_adjusted_period
    left join availability_charges as caac
        on caap.resource_id = caac.resource_id and caap.billing_period = caac.billing_period
)

select
    {{ settlement_line('CAIPA', 'adjusted_months') }},
    caap_amount,
    ucap_adjustment,
    adjustment_amount,
    caac_amount,
    cast(-greatest(0, adjustment_amount + caac_amount) as decimal(20, 2)) as amount
from adjusted_months
