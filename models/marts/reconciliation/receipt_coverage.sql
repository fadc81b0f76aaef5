-- Whose month each receipt speaks for. A later receipt replaces an earlier one, participant by participant.
with named as (
    select
        receipt_id,
        received_at,
        billing_period,
        owner_id as participant_id,
        false as is_pooled
    from {{ ref('received_amounts') }}
    where owner_id is not null
),

-- A row that names no one is a total over everyone with a line there, and cannot be replaced in part.
pooled as (
    select
        received.receipt_id,
        received.received_at,
        received.billing_period,
        lines.participant_id,
        true as is_pooled
    from (
        select distinct
            receipt_id,
            received_at,
            billing_period,
            resource_id
        from {{ ref('received_amounts') }}
        where owner_id is null and is_covered
    ) as received
    inner join {{ ref('settlement_lines') }} as lines
        on
            received.billing_period = lines.billing_period
            and lines.resource_id = coalesce(received.resource_id, lines.resource_id)
),

claims as (
    select
        receipt_id,
        billing_period,
        participant_id,
        bool_or(is_pooled) as is_pooled,
        received_at = max(received_at) over (partition by billing_period, participant_id) as is_latest
    from (
        select * from named
        union all
        select * from pooled
    ) as every_claim
    group by receipt_id, received_at, billing_period, participant_id
)

select
    receipt_id,
    billing_period,
    participant_id,
    is_latest and (not is_pooled or bool_and(is_latest) over (partition by receipt_id, billing_period, is_pooled))
        as is_in_force
from claims
