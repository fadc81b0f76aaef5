{%- set key = 'participant_id, customer_id, resource_id, meter_id, charge' -%}

with unfrozen as (
    select * from {{ ref('balance_months') }}
    where status = 'reconstructed' and not is_closed
),

known_amounts as (
    select
        unfrozen.billing_period,
        {{ key }},
        payouts.amount
    from {{ ref('issued_payouts') }} as payouts
    inner join unfrozen on payouts.billing_period = unfrozen.billing_period and payouts.version = unfrozen.paid_version
    where payouts.customer_id is not null

    union all

    -- To count as 0 what no version recorded would pay the month again.
    select
        unfrozen.billing_period,
        {{ key }},
        payouts.amount
    from {{ ref('meter_payouts') }} as payouts
    inner join unfrozen on payouts.billing_period = unfrozen.billing_period
    where unfrozen.paid_version is null

    union all

    -- A lost version paid what is known now, less what later statements have added to it.
    select
        unfrozen.billing_period,
        {{ key }},
        -added.adjustment as amount
    from ({{ closed_rows('statement_adjustments') }}) as added
    inner join unfrozen on added.adjusted_period = unfrozen.billing_period
    where unfrozen.is_lost
),

reconstructed as (
    select
        billing_period,
        {{ key }},
        cast(sum(amount) as decimal(20, 2)) as amount
    from known_amounts
    group by all
),

lines as (
    {{ closed_rows('statement_site_lines') }}

    union all by name

    select pay.*
    from {{ ref('site_pay') }} as pay
    inner join {{ ref('balance_months') }} as months on pay.billing_period = months.billing_period
    where months.status = 'draft'

    union all by name

    select
        reconstructed.*,
        reconstructed.amount as uncapped_amount,
        coalesce(names.site_name, reconstructed.meter_id) as site_name
    from reconstructed
    left join {{ ref('site_names') }} as names
        on reconstructed.customer_id = names.customer_id and reconstructed.meter_id = names.meter_id
    where reconstructed.amount <> 0
)

select
    participant_id,
    customer_id,
    billing_period,
    resource_id,
    meter_id,
    site_name,
    terms_date,
    charge,
    pay_kind,
    nominated_mw,
    revenue_share,
    rate,
    days,
    ratio,
    factor,
    energy_mwh,
    meter_amount,
    uncapped_amount,
    cast(amount - uncapped_amount as decimal(20, 2)) as cap_relief,
    amount,
    charge_cap_share,
    holdback_share,
    cast(sum(amount) over (partition by participant_id, customer_id, billing_period, meter_id) as decimal(20, 2))
        as site_total
from lines
