{{ config(materialized='view', contract={'enforced': true}) }}

with months as (
    select
        receipt_id,
        sha256,
        owner_id,
        billing_period,
        cast(count(*) as integer) as line_count,
        cast(sum(amount) as decimal(20, 2)) as amount
    from {{ ref('received_amounts') }}
    group by receipt_id, sha256, owner_id, billing_period
),

successors as (
    select
        owner_id,
        own_day,
        min(file_name) as file_name,
        min_by(sha256, file_name) as sha256
    from {{ ref('received_days') }}
    where is_standing
    group by owner_id, own_day
)

select
    months.billing_period,
    months.owner_id as participant_id,
    files.own_day,
    files.file_name,
    months.line_count,
    months.amount,
    successors.file_name as replaced_by,
    files.received_at,
    files.receipt_id,
    files.sha256,
    successors.sha256 as replaced_by_sha256
from months
inner join {{ ref('received_files') }} as files on months.receipt_id = files.receipt_id and months.sha256 = files.sha256
left join {{ ref('received_days') }} as days
    on
        months.receipt_id = days.receipt_id
        and months.sha256 = days.sha256
        and months.owner_id is not distinct from days.owner_id
left join successors
    on
        not days.is_standing
        and days.owner_id is not distinct from successors.owner_id
        and days.own_day = successors.own_day
