-- One name can be a capacity resource's member and also have day-ahead lines, so each subject has its own owners.
with holders as (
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

owners as (
    select
        subject,
        resource_id,
        case when count(*) = 1 then min(participant_id) end as participant_id
    from holders
    group by subject, resource_id
),

only_holder as (
    select min(participant_id) as participant_id from holders
    having min(participant_id) = max(participant_id)
),

months as (
    select distinct
        billing_period,
        obligation_period
    from {{ ref('calendar') }}
    where is_settled
),

numbered as (
    select distinct
        obligation_period,
        charge_type
    from {{ ref('charge_types') }}
),

located as (
    select
        received.* exclude (received.resource_id),
        files.received_at,
        files.own_day,
        files.participant_id as given_owner,
        coalesce(locations.resource_id, received.resource_id) as location
    from {{ source('ledger', 'received_lines') }} as received
    inner join {{ ref('received_files') }} as files
        on received.receipt_id = files.receipt_id and received.sha256 = files.sha256
    left join {{ ref('stg_location_ids') }} as locations on ltrim(received.resource_id, '0') = locations.location_id
),

lines as (
    select
        received.* exclude (charge_type),
        -- A delivery point stands for its resource, unless it has lines of its own, as a load does.
        case
            when catalogue.subject <> 'capacity' or own.resource_id is not null then received.location
            else coalesce(points.resource_id, received.location)
        end as resource_id,
        coalesce(catalogue.subject, 'capacity') as subject,
        -- A charge that has no number of ours can only be compared by its code.
        case
            when
                catalogue.charge is null
                or received.charge in (select types.charge from {{ ref('charge_types') }} as types)
                then received.charge_type
        end as charge_type,
        case when received.charge is null then numbered.charge_type is not null else catalogue.charge is not null end
            as is_covered,
        calendar.obligation_period
    from located as received
    inner join months as calendar on received.billing_period = calendar.billing_period
    left join owners as own on received.location = own.resource_id and own.subject = 'capacity'
    left join {{ ref('stg_delivery_points') }} as points on received.location = points.delivery_point
    left join {{ ref('charge_catalogue') }} as catalogue on received.charge = catalogue.charge
    left join numbered
        on calendar.obligation_period = numbered.obligation_period and received.charge_type = numbered.charge_type
),

owned as (
    select
        lines.*,
        owners.resource_id is null and {{ matches('lines.resource_id', '[0-9]+') }} as is_unknown_location,
        -- A folder may hold several participants' files, so naming one takes no location from another.
        coalesce(
            lines.participant_id, case when lines.own_day is null then lines.given_owner end, owners.participant_id
        ) as named_owner
    from lines
    left join owners on lines.subject = owners.subject and lines.resource_id = owners.resource_id
),

-- A statement file is one participant's, so its lines that name nobody are those of the only one that it can be.
sole_owners as (
    select
        receipt_id,
        sha256,
        case
            when min(named_owner) = max(named_owner) then min(named_owner)
            when min(given_owner) is not null then min(given_owner)
            when count(named_owner) = 0 then (select only_holder.participant_id from only_holder)
        end as participant_id
    from owned
    where own_day is not null
    group by receipt_id, sha256
)

select
    owned.* exclude (owned.participant_id, owned.given_owner, owned.named_owner, owned.subject),
    coalesce(owned.named_owner, sole_owners.participant_id) as owner_id
from owned
left join sole_owners on owned.receipt_id = sole_owners.receipt_id and owned.sha256 = sole_owners.sha256
