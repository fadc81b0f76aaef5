{{ config(materialized='view', contract={'enforced': true}) }}

with compared as (
    select * from {{ ref('disputed_items') }}
),

-- What the IESO had said when it was disputed is the amount that the claim was counted from, or else its first.
bases as (
    select
        states.dispute_id,
        first(states.amount order by compared.our_amount - states.amount = compared.claimed_amount desc, states.step)
            as amount
    from {{ ref('disputed_history') }} as states
    inner join compared on states.dispute_id = compared.dispute_id
    group by states.dispute_id
),

positions as (
    select
        disputes.*,
        compared.dispute_id is not null as is_compared,
        compared.last_day_to_file,
        compared.is_statement_date_assumed,
        cast(coalesce(compared.their_amount - bases.amount + compared.timing_amount, 0) as decimal(20, 2))
            as recovered_amount
    from {{ ref('stg_disputes') }} as disputes
    left join compared on disputes.dispute_id = compared.dispute_id
    left join bases on disputes.dispute_id = bases.dispute_id
)

select
    dispute_id,
    participant_id,
    billing_period,
    resource_id,
    charge,
    trading_date,
    hour_ending,
    status,
    cast(claimed_amount as decimal(20, 2)) as claimed_amount,
    recovered_amount,
    cast(case when status in ('filed', 'upheld') then claimed_amount - recovered_amount else 0 end as decimal(20, 2))
        as outstanding_amount,
    cast(case when status in ('filed', 'upheld') then 0 else claimed_amount - recovered_amount end as decimal(20, 2))
        as forgone_amount,
    is_compared,
    filed_date,
    last_day_to_file,
    is_statement_date_assumed,
    reference,
    note,
    source_file,
    source_line
from positions
