with coverage as (
    select * from {{ ref('receipt_coverage') }}
    where is_in_force
),

tables as (
    select * from {{ ref('received_amounts') }}
    where own_day is null
)

select
    received.*,
    received.receipt_id as statement_id,
    receipts.statement_date,
    false as is_awaited
from tables as received
inner join {{ source('ledger', 'receipts') }} as receipts on received.receipt_id = receipts.receipt_id
where
    exists (
        select 1 from coverage
        where
            coverage.statement_id = received.receipt_id
            and coverage.billing_period = received.billing_period
            and coverage.participant_id = coalesce(received.owner_id, coverage.participant_id)
    )
    or (
        (received.owner_id is null or received.owner_id not in (
            select coverage.participant_id from coverage
            where coverage.is_of_files and coverage.billing_period = received.billing_period
        ))
        and received.received_at = (
            select max(latest.received_at) from tables as latest
            where latest.billing_period = received.billing_period
        )
    )

union all by name

-- A table is taken to hold the adjustments that came before it.
select
    received.* exclude (received.file_name),
    coalesce(coverage.statement_id, {{ files_of('received.owner_id') }}) as statement_id,
    coalesce(coverage.is_of_files and coalesce(received.trading_date > coverage.last_day, true), false) as is_awaited
from {{ ref('standing_amounts') }} as received
left join coverage
    on received.billing_period = coverage.billing_period and received.owner_id = coverage.participant_id
where coalesce(coverage.is_of_files or received.received_at >= coverage.received_at, true)
