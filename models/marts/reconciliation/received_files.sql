with days as (
    select
        receipt_id,
        sha256,
        max(trading_date) as last_date
    from {{ source('ledger', 'received_lines') }}
    group by all
),

files as (
    select
        files.*,
        receipts.received_at,
        receipts.participant_id,
        case when files.form = 'statement_file' then days.last_date end as own_day,
        -- One date cannot be that of several days' statements.
        case
            when own_day is null or own_day = max(own_day) over (partition by files.receipt_id)
                then receipts.statement_date
        end as given_date
    from {{ source('ledger', 'received_files') }} as files
    inner join {{ source('ledger', 'receipts') }} as receipts on files.receipt_id = receipts.receipt_id
    inner join days on files.receipt_id = days.receipt_id and files.sha256 = days.sha256
)

-- A statement file that is read again stands for its earlier readings, and keeps what they were told of it.
select
    receipt_id,
    sha256,
    file_name,
    received_at,
    own_day,
    case when own_day is null then participant_id else last_value(participant_id ignore nulls) over readings end
        as participant_id,
    case when own_day is null then given_date else last_value(given_date ignore nulls) over readings end
        as statement_date,
    dense_rank() over (order by received_at, position) as turn
from files
window readings as (partition by sha256 order by received_at)
qualify own_day is null or received_at = max(received_at) over (partition by sha256)
