-- One name can be a capacity resource's member and also have day-ahead lines, so each subject has its own owners.
with owners as (
    select
        catalogue.subject,
        settled.resource_id,
        settled.participant_id
    from {{ ref('settlement_lines') }} as settled
    inner join {{ ref('charge_catalogue') }} as catalogue on settled.charge = catalogue.charge
    union
    select
        'capacity' as subject,
        resource_id,
        participant_id
    from {{ ref('stg_resources') }}
),

numbered as (
    select distinct charge from {{ ref('charge_types') }}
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
            when catalogue.subject <> 'capacity' then received.resource_id
            when received.resource_id in (
                select owners.resource_id from owners
                where owners.subject = 'capacity'
            ) then received.resource_id
            else coalesce(points.resource_id, received.resource_id)
        end as resource_id,
        received.charge,
        coalesce(catalogue.subject, 'capacity') as subject,
        -- A charge that has no number of ours can only be compared by its code.
        case when catalogue.charge is null or numbered.charge is not null then received.charge_type end as charge_type,
        received.trading_date,
        received.hour_ending,
        received.amount,
        calendar.obligation_period
    from {{ source('ledger', 'received_lines') }} as received
    inner join {{ source('ledger', 'receipts') }} as receipts on received.receipt_id = receipts.receipt_id
    inner join {{ ref('calendar') }} as calendar
        on {{ first_day_of('received.billing_period') }} = calendar.trading_date
    left join {{ ref('stg_delivery_points') }} as points on received.resource_id = points.delivery_point
    left join {{ ref('charge_catalogue') }} as catalogue on received.charge = catalogue.charge
    left join numbered on received.charge = numbered.charge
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
            where owners.subject = lines.subject and owners.resource_id = lines.resource_id
        )
    ) as owner_id
from lines
