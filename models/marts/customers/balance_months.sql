with versions as (
    select
        *,
        false as is_lost
    from {{ ref('issued_versions') }}

    union all by name

    select
        regexp_extract(entry, '[0-9]{4}-[0-9]{2}') as billing_period,
        cast(regexp_extract(entry, '-v([0-9]+)-', 1) as integer) as version,
        true as is_lost
    from {{ source('ledger', 'lost_entries') }}
    where regexp_matches(entry, '^statement-[0-9]{4}-[0-9]{2}-v[0-9]{1,9}-')
),

issued as (
    select
        billing_period,
        min(version) as first_version,
        min(issued_at) as issued_at,
        min_by(is_lost, version) as is_lost,
        coalesce(bool_or(is_of_earlier_release), false) as is_of_earlier_release,
        min(version) filter (where has_payouts) as first_with_payouts,
        max(version) filter (where has_payouts) as last_with_payouts
    from versions
    group by billing_period
),

-- A month has two closings if a lost one is found again.
closings as (
    select closings.*
    from {{ source('ledger', 'statement_closings') }} as closings
    inner join versions on closings.billing_period = versions.billing_period and closings.version = versions.version
    qualify row_number() over (partition by closings.closed_period order by versions.issued_at) = 1
),

with_lines as (
    select distinct billing_period from {{ ref('settlement_lines') }}
),

known as (
    select billing_period from {{ ref('settled_months') }}
    union
    select billing_period from issued
),

followers as (
    select {{ billing_period_of(plus_months(first_day_of('billing_period'), 1)) }} as billing_period
    from known
),

months as (
    select
        billing_period,
        false as is_ahead
    from known

    union all

    select
        min(billing_period) as billing_period,
        true as is_ahead
    from followers
    where
        billing_period > (select max(settled.billing_period) from {{ ref('settled_months') }} as settled)
        and billing_period not in (select known.billing_period from known)
    having count(*) > 0
),

described as (
    select
        months.billing_period,
        {{ season_of(first_day_of('months.billing_period')) }} as obligation_period,
        {{ billing_period_of(plus_months(first_day_of_season('obligation_period'), 5)) }} as release_period,
        case
            when months.is_ahead then 'not_settled'
            when issued.billing_period is null then 'draft'
            when
                closings.billing_period = months.billing_period and closings.version = issued.first_version
                then 'issued'
            else 'reconstructed'
        end as status,
        with_lines.billing_period is not null as has_lines,
        issued.first_version as version,
        issued.issued_at,
        coalesce(issued.is_lost, false) as is_lost,
        coalesce(issued.is_of_earlier_release, false) as is_of_earlier_release,
        case when issued.is_lost then issued.last_with_payouts else issued.first_with_payouts end as paid_version,
        closings.billing_period as closing_period,
        closings.version as closing_version,
        closings.version is not null as is_closed
    from months
    left join issued on months.billing_period = issued.billing_period
    left join closings on months.billing_period = closings.closed_period
    left join with_lines on months.billing_period = with_lines.billing_period
),

-- A month that was passed over and has no lines may have left the extracts, so what it once held or owed is unknown.
kept as (
    select * from described
    where
        status <> 'draft'
        or has_lines
        or billing_period = release_period
        or billing_period > (select coalesce(max(issued.billing_period), '') from issued)
)

-- Where the month before is gone or lost, a frozen statement alone knows what came before it.
select
    kept.*,
    kept.is_closed and coalesce(previous.is_lost, true) as starts_afresh
from kept
left join kept as previous
    on previous.billing_period = {{ billing_period_of(plus_months(first_day_of('kept.billing_period'), -1)) }}
