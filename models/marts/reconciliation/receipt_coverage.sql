-- Whose month each statement speaks for. A table is a statement, and so are a participant's standing files together.
with tables as (
    select * from {{ ref('received_amounts') }}
    where own_day is null
),

named as (
    select distinct
        receipt_id as statement_id,
        receipt_id,
        received_at,
        billing_period,
        owner_id as participant_id,
        false as is_pooled
    from tables
    where owner_id is not null
),

-- A row that names no one is a total over everyone with a line there, and cannot be replaced in part.
pooled as (
    select distinct
        received.receipt_id as statement_id,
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
        from tables
        where owner_id is null and is_covered
    ) as received
    inner join {{ ref('settlement_lines') }} as lines
        on
            received.billing_period = lines.billing_period
            and lines.resource_id = coalesce(received.resource_id, lines.resource_id)
),

-- A month that has only adjustments from later months' files has no day of its own, and displaces no table.
filed as (
    select
        {{ files_of('owner_id') }} as statement_id,
        max_by(receipt_id, received_at) as receipt_id,
        max(received_at) filter (where is_own_month) as received_at,
        billing_period,
        owner_id as participant_id,
        false as is_pooled,
        max(own_day) filter (where is_own_month) as last_day,
        -- One file that spans its month has left out no day.
        count(distinct own_day) filter (where is_own_month) > 1
        or coalesce(min(trading_date) filter (where is_own_month) = last_day, true) as is_daily,
        bool_or(is_covered and is_unknown_location) as has_unknown_location
    from (
        select
            *,
            {{ billing_period_of('own_day') }} = billing_period as is_own_month
        from {{ ref('standing_amounts') }}
    ) as lines
    where owner_id is not null
    group by billing_period, owner_id
),

claims as (
    select
        statement_id,
        receipt_id,
        received_at,
        billing_period,
        participant_id,
        last_day,
        is_daily,
        has_unknown_location,
        bool_or(is_pooled) as is_pooled,
        row_number() over (
            partition by billing_period, participant_id order by received_at desc nulls last, is_daily asc nulls first
        ) = 1 as is_latest
    from (
        select * from named
        union all by name
        select * from pooled
        union all by name
        select * from filed
    ) as every_claim
    group by
        statement_id, receipt_id, received_at, billing_period, participant_id, last_day, is_daily, has_unknown_location
)

select
    * exclude (is_pooled, is_latest),
    statement_id <> receipt_id as is_of_files,
    is_latest and (not is_pooled or bool_and(is_latest) over (partition by statement_id, billing_period, is_pooled))
        as is_in_force
from claims
