{{ config(materialized='view', contract={'enforced': true}) }}

with items as (
    select
        item_key,
        receipt_id,
        billing_period,
        participant_id,
        resource_id,
        trading_date,
        hour_ending,
        string_agg(distinct charge, '+' order by charge) as charge,
        case when min(charge_type) = max(charge_type) then min(charge_type) end as charge_type,
        bool_and(is_covered) as is_covered,
        cast(sum(our_amount) as decimal(20, 2)) as our_amount,
        cast(sum(their_amount) as decimal(20, 2)) as their_amount,
        cast(coalesce(sum(our_amount), 0) - coalesce(sum(their_amount), 0) as decimal(20, 2)) as difference,
        string_agg(line_id, ' ' order by line_id) as line_ids
    from {{ ref('compared_amounts') }}
    group by item_key, receipt_id, billing_period, participant_id, resource_id, trading_date, hour_ending
),

judged as (
    select
        items.*,
        case
            when not items.is_covered then 'not_covered'
            when abs(items.difference) <= receipts.tolerance then 'match'
            when items.their_amount is null then 'only_ours'
            when items.our_amount is null then 'only_theirs'
            else 'differs'
        end as status,
        receipts.statement_date is null as is_statement_date_assumed,
        coalesce(
            receipts.statement_date,
            {{ business_days_after(
                'coalesce(items.trading_date, last_day(calendar.trading_date))', 'rules.preliminary_statement_days'
            ) }}
        ) as statement_date,
        rules.obligation_period,
        rules.disagreement_days
    from items
    inner join {{ source('ledger', 'receipts') }} as receipts on items.receipt_id = receipts.receipt_id
    inner join {{ ref('calendar') }} as calendar on {{ first_day_of('items.billing_period') }} = calendar.trading_date
    inner join {{ ref('rules') }} as rules on calendar.obligation_period = rules.obligation_period
)

select
    judged.billing_period,
    judged.participant_id,
    judged.resource_id,
    coalesce(
        judged.charge,
        (
            select string_agg(distinct types.charge, '+' order by types.charge) from {{ ref('charge_types') }} as types
            where types.obligation_period = judged.obligation_period and types.charge_type = judged.charge_type
        )
    ) as charge,
    judged.charge_type,
    judged.trading_date,
    judged.hour_ending,
    judged.our_amount,
    judged.their_amount,
    judged.difference,
    judged.status,
    case when judged.status = 'differs' then causes.likely_cause end as likely_cause,
    judged.statement_date,
    judged.is_statement_date_assumed,
    {{ business_days_after('judged.statement_date', 'judged.disagreement_days') }} as last_day_to_file,
    judged.line_ids,
    judged.receipt_id
from judged
left join {{ ref('likely_causes') }} as causes on judged.item_key = causes.item_key
