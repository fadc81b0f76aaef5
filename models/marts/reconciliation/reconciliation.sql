{{ config(materialized='view', contract={'enforced': true}) }}

with codes as (
    select
        obligation_period,
        charge_type,
        string_agg(distinct charge, '+' order by charge) as charge
    from {{ ref('charge_types') }}
    group by obligation_period, charge_type
),

items as (
    select
        items.* replace (
            coalesce(items.charge, codes.charge) as charge,
            case when timing.item_key is null then items.status else 'timing' end as status
        ),
        items.statement_date is null as is_statement_date_assumed,
        coalesce(items.statement_day, items.trading_date, last_day({{ first_day_of('items.billing_period') }}))
            as counted_from
    from {{ ref('judged_items') }} as items
    left join {{ ref('timing_items') }} as timing on items.item_key = timing.item_key
    left join codes on items.obligation_period = codes.obligation_period and items.charge_type = codes.charge_type
),

dates as (
    select
        days.*,
        rules.disagreement_days,
        coalesce(
            days.statement_date, {{ business_days_after('days.counted_from', 'rules.preliminary_statement_days') }}
        ) as issued_on
    from (
        select distinct
            obligation_period,
            counted_from,
            statement_date
        from items
    ) as days
    inner join {{ ref('rules') }} as rules on days.obligation_period = rules.obligation_period
),

deadlines as (
    select
        *,
        {{ business_days_after('dates.issued_on', 'dates.disagreement_days') }} as last_day_to_file
    from dates
),

named as (
    select
        items.item_key,
        items.difference,
        items.status in {{ different() }} as is_different,
        disputes.dispute_id,
        disputes.status,
        items.counted_from > coalesce(items.trading_date, last_day({{ first_day_of('items.billing_period') }}))
            as is_adjusted,
        -- The claims of several hours are one, once their day is compared whole.
        sum(disputes.claimed_amount) over (
            partition by
                items.item_key,
                disputes.hour_ending is null, disputes.trading_date is null, disputes.resource_id is null
        ) as claimed_amount
    from items
    inner join {{ ref('disputed_subjects') }} as disputes
        on {{ is_disputed('items', 'items.participant_id', 'disputes') }}
    where disputes.superseded_by is null
    qualify row_number() over (
        partition by items.item_key
        order by
            disputes.trading_date is null, disputes.hour_ending is distinct from items.hour_ending,
            disputes.resource_id is null, disputes.status in ('accepted', 'denied'), disputes.dispute_id desc
    ) = 1
),

-- A difference that has grown past the claim, or turned against it, is another difference.
-- Until it is adjusted, the other sign is only a slip in the claim.
disputed as (
    select
        *,
        coalesce(sum(difference) filter (where is_different) over (partition by dispute_id), 0) as left_over,
        left_over between least(claimed_amount, 0) and greatest(claimed_amount, 0)
        or (left_over = -claimed_amount and not bool_or(is_adjusted) over (partition by dispute_id))
        or (claimed_amount = 0 and status in ('accepted', 'denied')) as is_disputed
    from named
)

select
    items.billing_period,
    items.participant_id,
    items.resource_id,
    items.charge,
    items.charge_type,
    items.trading_date,
    items.hour_ending,
    items.our_amount,
    items.their_amount,
    items.difference,
    items.status,
    case
        when items.status = 'differs' then causes.likely_cause
        when items.status in {{ different() }} then items.doubt
    end as likely_cause,
    deadlines.issued_on as statement_date,
    items.is_statement_date_assumed,
    case when items.status <> 'not_received' then deadlines.last_day_to_file end as last_day_to_file,
    items.line_ids,
    items.receipt_id,
    disputed.dispute_id,
    disputed.status as dispute_status,
    coalesce(disputed.is_disputed, false) as is_disputed,
    items.status in {{ different() }}
    and not coalesce(disputed.is_disputed and disputed.status in ('accepted', 'denied'), false) as is_open
from items
inner join deadlines
    on
        items.obligation_period = deadlines.obligation_period
        and items.counted_from = deadlines.counted_from
        and items.statement_date is not distinct from deadlines.statement_date
left join {{ ref('likely_causes') }} as causes on items.item_key = causes.item_key
left join disputed on items.item_key = disputed.item_key
