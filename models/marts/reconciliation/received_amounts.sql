with owners as (
    select
        resource_id,
        participant_id
    from {{ ref('settlement_lines') }}
    union
    select
        resource_id,
        participant_id
    from {{ ref('stg_resources') }}
),

lines as (
    select
        received.receipt_id,
        received.sha256,
        received.source_line,
        receipts.received_at,
        received.billing_period,
        coalesce(received.participant_id, receipts.participant_id) as participant_id,
        -- A delivery point stands for its resource, unless it has lines of its own, as a load does.
        case
            when received.resource_id in (select owners.resource_id from owners) then received.resource_id
            else coalesce(points.resource_id, received.resource_id)
        end as resource_id,
        received.charge,
        received.charge_type,
        received.trading_date,
        received.hour_ending,
        received.amount,
        calendar.obligation_period
    from {{ source('ledger', 'received_lines') }} as received
    inner join {{ source('ledger', 'receipts') }} as receipts on received.receipt_id = receipts.receipt_id
    inner join {{ ref('calendar') }} as calendar
        on {{ first_day_of('received.billing_period') }} = calendar.trading_date
    left join {{ ref('stg_delivery_points') }} as points on received.resource_id = points.delivery_point
    where calendar.is_settled
)

select
    lines.*,
    case
        when lines.charge is not null
            then lines.charge in (select catalogue.charge from {{ ref('charge_catalogue') }} as catalogue)
        else exists (
            select 1 from {{ ref('charge_types') }} as types
            where types.obligation_period = lines.obligation_period and types.charge_type = lines.charge_type
        )
    end as is_covered,
    coalesce(
        lines.participant_id,
        (
            select case when count(*) = 1 then min(owners.participant_id) end from owners
            where owners.resource_id = lines.resource_id
        )
    ) as owner_id
from lines
