{{ config(materialized='view') }}

{%- set key = 'billing_period, participant_id, resource_id, charge, meter_id, customer_id' %}

with amounts as (
    select
        today.billing_period,
        resources.participant_id,
        today.resource_id,
        today.charge,
        today.meter_id,
        today.customer_id,
        today.amount,
        0 as last_amount,
        0 as earlier_amount
    from {{ ref('current_payouts') }} as today
    inner join {{ ref('stg_resources') }} as resources on today.resource_id = resources.resource_id

    union all

    select
        issued.billing_period,
        issued.participant_id,
        issued.resource_id,
        issued.charge,
        issued.meter_id,
        issued.customer_id,
        0 as amount,
        case when issued.version = latest.version then issued.amount else 0 end as last_amount,
        case when issued.version < latest.version then issued.amount else 0 end as earlier_amount
    from {{ ref('issued_payouts') }} as issued
    inner join {{ ref('billing_periods') }} as months on issued.billing_period = months.billing_period
    inner join {{ source('ledger', 'statements') }} as latest
        on months.billing_period = latest.billing_period and months.last_version = latest.version
    where issued.version in (latest.version, coalesce(latest.previous_version, latest.version - 1))
),

payouts as (
    select
        {{ key }},
        sum(amount) as amount,
        sum(last_amount) as last_amount,
        sum(earlier_amount) as earlier_amount,
        bool_and(sum(amount) = sum(last_amount)) over (partition by billing_period) as is_as_issued
    from amounts
    group by {{ key }}
),

-- To count a lost version's payouts as 0 would pay the month again.
after_lost_versions as (
    select latest.billing_period
    from {{ source('ledger', 'statements') }} as latest
    inner join {{ ref('billing_periods') }} as months
        on latest.billing_period = months.billing_period and latest.version = months.last_version
    left join {{ source('ledger', 'statements') }} as base
        on
            latest.billing_period = base.billing_period
            and coalesce(latest.previous_version, latest.version - 1) = base.version
    where base.version is null and coalesce(latest.previous_version, latest.version - 1) > 0
),

compared as (
    select
        payouts.*,
        case
            when not payouts.is_as_issued then payouts.last_amount
            when after_lost_versions.billing_period is null then payouts.earlier_amount
        end as previous_amount
    from payouts
    left join after_lost_versions on payouts.billing_period = after_lost_versions.billing_period
)

select
    compared.billing_period,
    compared.resource_id,
    compared.charge,
    compared.meter_id,
    compared.customer_id,
    cast(compared.amount as decimal(20, 2)) as amount,
    cast(compared.previous_amount as decimal(20, 2)) as previous_amount,
    cast(compared.amount - compared.previous_amount as decimal(20, 2)) as adjustment,
    case when compared.is_as_issued then months.last_version end as version,
    compared.participant_id
from compared
inner join {{ ref('billing_periods') }} as months on compared.billing_period = months.billing_period
where compared.amount <> 0 or compared.previous_amount <> 0
