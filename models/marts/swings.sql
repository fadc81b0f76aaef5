with amounts as (
    select
        billing_period,
        participant_id,
        amount,
        0 as previous_amount
    from {{ ref('settlement_lines') }}

    union all

    select
        {{ billing_period_of(plus_months(first_day_of('billing_period'), 1)) }} as billing_period,
        participant_id,
        0 as amount,
        amount as previous_amount
    from {{ ref('settlement_lines') }}
),

nets as (
    select
        billing_period,
        participant_id,
        cast(sum(amount) as decimal(20, 2)) as amount,
        cast(sum(previous_amount) as decimal(20, 2)) as previous_amount
    from amounts
    group by billing_period, participant_id
)

select
    nets.billing_period,
    nets.participant_id,
    nets.previous_amount,
    nets.amount,
    cast(nets.amount - nets.previous_amount as decimal(20, 2)) as swing,
    abs(nets.amount - nets.previous_amount) > abs(nets.previous_amount) * rules.swing_threshold as is_large
from nets
inner join {{ ref('settled_months') }} as months on nets.billing_period = months.billing_period
-- A season's first month has new obligations and prices, so the month before is no guide to it.
inner join {{ ref('settled_months') }} as earlier
    on months.first_date = earlier.last_date + 1 and months.obligation_period = earlier.obligation_period
inner join {{ ref('rules') }} as rules on months.obligation_period = rules.obligation_period
order by nets.billing_period, nets.participant_id
