with lines as (
    select
        disputes.dispute_id,
        amounts.*
    from {{ ref('disputed_items') }} as disputes
    inner join {{ ref('received_amounts') }} as amounts on {{ is_disputed('amounts', 'amounts.owner_id', 'disputes') }}
),

own_days as (
    select distinct
        owner_id,
        own_day
    from {{ ref('received_days') }}
),

-- A line is the IESO's first word if it is of its file's own day, or of an earlier day of that month that has no file.
versions as (
    select
        disputes.dispute_id,
        days.own_day,
        days.version,
        coalesce(sum(lines.amount), 0) as amount,
        coalesce(
            sum(lines.amount) filter (
                where days.version = 1 and last_day(lines.trading_date) = last_day(days.own_day)
                and (lines.trading_date = days.own_day or own_days.own_day is null)
            ),
            0
        ) as first_amount
    from {{ ref('stg_disputes') }} as disputes
    inner join {{ ref('received_days') }} as days
        on
            disputes.participant_id = days.owner_id
            and disputes.billing_period <= {{ billing_period_of('days.own_day') }}
    left join lines
        on disputes.dispute_id = lines.dispute_id and days.receipt_id = lines.receipt_id and days.sha256 = lines.sha256
    left join own_days on days.owner_id = own_days.owner_id and lines.trading_date = own_days.own_day
    group by disputes.dispute_id, days.own_day, days.version
),

changes as (
    select
        *,
        amount - first_amount - lag(amount, 1, 0) over (partition by dispute_id, own_day order by version) as change
    from versions
)

select
    dispute_id,
    [0, row_number() over (partition by dispute_id order by received_at)] as step,
    sum(amount) as amount
from lines
where own_day is null
group by dispute_id, receipt_id, received_at

union all

select
    dispute_id,
    [1, 0] as step,
    sum(first_amount) as amount
from versions
group by dispute_id

union all

select
    dispute_id,
    [1, row_number() over history] as step,
    sum(first_amount) over (partition by dispute_id) + sum(change) over history as amount
from changes
window history as (partition by dispute_id order by own_day, version)

union all

select
    dispute_id,
    [2, 0] as step,
    0 as amount
from {{ ref('stg_disputes') }}
