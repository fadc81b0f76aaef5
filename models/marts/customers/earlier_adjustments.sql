{%- set key = 'participant_id, customer_id, resource_id, meter_id, charge' -%}

with months as (
    select * from {{ ref('balance_months') }}
),

restatements as (
    select
        billing_period,
        version,
        issued_at,
        lag(version) over (partition by billing_period order by version) as previous_version
    from {{ ref('issued_versions') }}
    where has_payouts
),

-- Each goes to the next month that had not been issued when it was.
placed as (
    select
        restatements.billing_period as adjusted_period,
        restatements.version,
        restatements.previous_version,
        min(later.billing_period) as billing_period
    from restatements
    inner join months as own on restatements.billing_period = own.billing_period
    inner join months as later on restatements.billing_period < later.billing_period
    where
        restatements.previous_version is not null
        and not own.is_lost
        and (later.version is null or later.issued_at > restatements.issued_at)
    group by all
)

select
    placed.billing_period,
    placed.adjusted_period,
    {{ key }},
    sum(case when payouts.version = placed.version then payouts.amount else -payouts.amount end) as adjustment
from placed
inner join months on placed.billing_period = months.billing_period
inner join {{ ref('issued_payouts') }} as payouts
    on placed.adjusted_period = payouts.billing_period and payouts.version in (placed.version, placed.previous_version)
where months.is_of_earlier_release and not months.is_closed and payouts.customer_id is not null
group by all
