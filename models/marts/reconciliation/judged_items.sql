with items as (
    select
        item_key,
        statement_id,
        billing_period,
        participant_id,
        resource_id,
        charge_key,
        trading_date,
        hour_ending,
        string_agg(distinct charge, '+' order by charge) as charge,
        case when min(charge_type) = max(charge_type) then min(charge_type) end as charge_type,
        bool_and(is_covered) as is_covered,
        bool_or(is_awaited) as is_awaited,
        cast(sum(our_amount) as decimal(20, 2)) as our_amount,
        cast(sum(their_amount) as decimal(20, 2)) as their_amount,
        cast(coalesce(sum(our_amount), 0) - coalesce(sum(their_amount), 0) as decimal(20, 2)) as difference,
        string_agg(line_id, ' ' order by line_id) as line_ids,
        coalesce(max_by(receipt_id, received_at), max(receipt_id)) as receipt_id,
        -- The last statement that touched it is the one to dispute.
        max(statement_day) as statement_day,
        arg_max_null(statement_date, (coalesce(statement_day, date '2000-01-01'), line_id is null)) as statement_date,
        min(doubt) as doubt
    from {{ ref('compared_amounts') }}
    group by item_key, statement_id, billing_period, participant_id, resource_id, charge_key, trading_date, hour_ending
),

-- A month has one tolerance, however many calls brought its days.
tolerated as (
    select
        items.*,
        max_by(receipts.tolerance, receipts.received_at) over (partition by items.statement_id, items.billing_period)
            as tolerance
    from items
    inner join {{ source('ledger', 'receipts') }} as receipts on items.receipt_id = receipts.receipt_id
)

select
    items.*,
    calendar.obligation_period,
    items.statement_id not in (select tables.receipt_id from {{ source('ledger', 'receipts') }} as tables)
        as is_of_files,
    case
        when not items.is_covered then 'not_covered'
        when items.is_awaited and (items.their_amount is null or items.our_amount is null) then 'not_received'
        when abs(items.difference) <= items.tolerance then 'match'
        when items.is_awaited then 'not_received'
        when items.their_amount is null then 'only_ours'
        when items.our_amount is null then 'only_theirs'
        else 'differs'
    end as status
from tolerated as items
inner join {{ ref('calendar') }} as calendar on {{ first_day_of('items.billing_period') }} = calendar.trading_date
