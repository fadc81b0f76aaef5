with records as (
    select
        billing_period,
        version,
        issued_at,
        settled_through,
        has_payouts
    from {{ ref('issued_versions') }}

    union all by name

    select distinct
        adjustments.adjusted_period as billing_period,
        versions.issued_at,
        versions.settled_through,
        false as has_payouts
    from {{ source('ledger', 'statement_adjustments') }} as adjustments
    inner join {{ ref('issued_versions') }} as versions
        on adjustments.billing_period = versions.billing_period and adjustments.version = versions.version
),

latest as (
    select * from records
    qualify row_number() over (partition by billing_period order by issued_at desc, has_payouts desc) = 1
),

-- Today's figures stand, unless the month has no lines today, or is settled on fewer facts than its latest record was.
choices as (
    select
        months.billing_period,
        latest.version,
        latest.has_payouts,
        months.has_lines
        and coalesce(latest.settled_through, '') <= (select horizon.through from {{ ref('stg_horizon') }} as horizon)
            as is_todays
    from {{ ref('balance_months') }} as months
    left join latest on months.billing_period = latest.billing_period
    where months.version is not null
),

amounts as (
    select
        * exclude (line_id),
        0 as version
    from {{ ref('meter_payouts') }}

    union all by name

    select * from {{ ref('issued_payouts') }}
    where customer_id is not null
)

select
    choices.billing_period,
    amounts.participant_id,
    amounts.customer_id,
    amounts.resource_id,
    amounts.meter_id,
    amounts.charge,
    amounts.amount
from choices
left join amounts
    on
        choices.billing_period = amounts.billing_period
        and amounts.version = case when choices.is_todays then 0 else choices.version end
where choices.is_todays or choices.has_payouts
