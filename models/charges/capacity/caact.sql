with charged as (
    select
        resource_id,
        obligation_period,
        sum(amount) as amount
    from {{ ref('caac') }}
    group by all
),

adjusted as (
    select
        resource_id,
        obligation_period,
        sum(amount) as caipa_amount,
        sum(adjustment_amount) as adjustment_amount
    from {{ ref('caipa') }}
    group by all
),

earned as (
    select
        resource_id,
        obligation_period,
        {{ divide_round('sum(surplus_mwh * cacp * cnpf)', 'window_hours', 2) }} as amount
    from {{ ref('daily_availability') }}
    group by resource_id, obligation_period, window_hours
),

totals as (
    select
        closing.*,
        cast(coalesce(charged.amount, 0) as decimal(20, 2)) as caac_amount,
        cast(coalesce(adjusted.caipa_amount, 0) as decimal(20, 2)) as caipa_amount,
        cast(coalesce(adjusted.adjustment_amount, 0) as decimal(20, 2)) as adjustment_amount,
        coalesce(earned.amount, 0) as earned_amount
    from {{ ref('closing_months') }} as closing
    left join charged
        on closing.resource_id = charged.resource_id and closing.obligation_period = charged.obligation_period
    left join adjusted
        on closing.resource_id = adjusted.resource_id and closing.obligation_period = adjusted.obligation_period
    left join earned
        on closing.resource_id = earned.resource_id and closing.obligation_period = earned.obligation_period
),

owed as (
    select
        *,
        cast(-(caac_amount + caipa_amount + adjustment_amount) as decimal(20, 2)) as owed_amount
    from totals
)

select
    {{ settlement_line('CAACT', 'owed') }},
    caac_amount,
    caipa_amount,
    adjustment_amount,
    owed_amount,
    earned_amount,
    greatest(0, least(owed_amount, earned_amount)) as amount
from owed
