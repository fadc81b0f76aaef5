{{ config(materialized='view') }}

-- The formulas of caact and cact, applied at the end of every month. In a season's last month they agree.
with entries as (
    select
        resource_id,
        obligation_period,
        billing_period,
        case when charge = 'CAAP' then amount else 0 end as paid_amount,
        case when charge = 'CAAP' then 0 else amount end as charges_amount,
        case when charge in ('CAAC', 'CAIPA') then -amount else 0 end as owed_amount
    from ({{ lines_of(['CAAP', 'CAAC', 'CAADM', 'CACC', 'CACIF', 'CACD', 'CAIPA']) }}) as lines

    union all

    select
        resource_id,
        obligation_period,
        billing_period,
        0 as paid_amount,
        0 as charges_amount,
        -adjustment_amount as owed_amount
    from {{ ref('caipa') }}
),

to_date as (
    select
        months.billing_period,
        entries.obligation_period,
        entries.resource_id,
        cast(sum(entries.paid_amount) as decimal(20, 2)) as gross_amount,
        cast(sum(entries.charges_amount) as decimal(20, 2)) as charges_amount,
        cast(sum(entries.owed_amount) as decimal(20, 2)) as owed_amount
    from entries
    inner join {{ ref('settled_months') }} as months
        on entries.obligation_period = months.obligation_period and entries.billing_period <= months.billing_period
    group by all
),

earned as (
    select
        months.billing_period,
        days.resource_id,
        {{ divide_round('sum(days.surplus_mwh * days.cacp * days.cnpf)', 'days.window_hours', 2) }} as amount
    from {{ ref('daily_availability') }} as days
    inner join {{ ref('settled_months') }} as months
        on days.obligation_period = months.obligation_period and days.billing_period <= months.billing_period
    group by months.billing_period, days.resource_id, days.window_hours
),

positions as (
    select
        to_date.*,
        coalesce(earned.amount, 0) as earned_amount,
        greatest(0, least(to_date.owed_amount, coalesce(earned.amount, 0))) as caact_amount
    from to_date
    left join earned on to_date.resource_id = earned.resource_id and to_date.billing_period = earned.billing_period
)

select
    positions.billing_period,
    positions.obligation_period,
    resources.participant_id,
    positions.resource_id,
    positions.gross_amount,
    positions.charges_amount,
    positions.owed_amount,
    positions.earned_amount,
    positions.caact_amount,
    cast(-least(0, positions.gross_amount + positions.caact_amount + positions.charges_amount) as decimal(20, 2))
        as cact_amount,
    positions.billing_period = periods.last_billing_period as is_final
from positions
inner join {{ ref('stg_resources') }} as resources on positions.resource_id = resources.resource_id
inner join {{ ref('obligation_periods') }} as periods on positions.obligation_period = periods.obligation_period
