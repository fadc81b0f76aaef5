{{ config(materialized='view', contract={'enforced': true}) }}

-- Once a day is compared whole, the claims of its hours share what it recovers: open ones first, in the hours' order.
with compared as (
    select
        *,
        sum(claimed_amount) over pool as pooled_claim,
        sum(claimed_amount) over in_turn as claimed_so_far,
        lead(dispute_id) over in_turn is null as is_last
    from {{ ref('disputed_items') }}
    window
        pool as (
            partition by
                participant_id, billing_period, resource_id, charge, trading_date, hour_ending,
                claimed_hour is null, case when superseded_by is not null then dispute_id end
        ),
        in_turn as (pool order by status in ('accepted', 'denied'), claimed_hour)
),

-- What the IESO had said when it was disputed is the amount that the claim was counted from, or else its first.
bases as (
    select
        states.dispute_id,
        first(states.amount order by compared.our_amount - states.amount = compared.pooled_claim desc, states.step)
            as amount
    from {{ ref('disputed_history') }} as states
    inner join compared on states.dispute_id = compared.dispute_id
    group by states.dispute_id
),

recoveries as (
    select
        compared.dispute_id,
        compared.last_day_to_file,
        compared.is_statement_date_assumed,
        -- What moves after a later dispute of the same item is that one's.
        coalesce(later.amount, compared.their_amount + compared.timing_amount) - bases.amount as moved,
        case
            when compared.is_last and compared.superseded_by is null then moved
            else {{ up_to('moved', 'compared.claimed_so_far') }}
        end - {{ up_to('moved', 'compared.claimed_so_far - compared.claimed_amount') }} as amount
    from compared
    inner join bases on compared.dispute_id = bases.dispute_id
    left join bases as later on compared.superseded_by = later.dispute_id
),

positions as (
    select
        disputes.*,
        recoveries.dispute_id is not null as is_compared,
        recoveries.last_day_to_file,
        recoveries.is_statement_date_assumed,
        cast(coalesce(recoveries.amount, 0) as decimal(20, 2)) as recovered_amount,
        case when disputes.superseded_by is null then disputes.claimed_amount - recovered_amount else 0 end as rest
    from {{ ref('disputed_subjects') }} as disputes
    left join recoveries on disputes.dispute_id = recoveries.dispute_id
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
    cast(case when status in ('filed', 'upheld') then rest else 0 end as decimal(20, 2)) as outstanding_amount,
    cast(case when status in ('filed', 'upheld') then 0 else rest end as decimal(20, 2)) as forgone_amount,
    superseded_by,
    is_compared,
    filed_date,
    last_day_to_file,
    is_statement_date_assumed,
    reference,
    note,
    source_file,
    source_line
from positions
