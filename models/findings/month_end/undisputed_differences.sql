with groups as (
    select
        billing_period,
        participant_id,
        resource_id,
        last_day_to_file,
        is_statement_date_assumed,
        count(*) as differences,
        sum(difference) as amount,
        {{ sorted_list('charge', ', ') }} as charges
    from {{ ref('reconciliation') }}
    where is_open and not is_disputed
    group by all
)

select
    groups.*,
    groups.last_day_to_file < today.today as has_passed,
    groups.last_day_to_file <= {{ business_days_after('today.today', 'rules.dispute_notice_days') }} as is_near,
    if(groups.differences = 1, 'A difference', groups.differences || ' differences') || ' in ' || groups.charges
    || coalesce(' of ' || groups.resource_id, '') || ', $' || groups.amount || ' in all, '
    || if(groups.differences = 1, 'has', 'have') || ' no dispute, and the last day to file '
    || if(groups.last_day_to_file < today.today, 'was ', 'is ') || groups.last_day_to_file
    || if(groups.is_statement_date_assumed, ', by an assumed statement date.', '.') as message
from groups
cross join {{ ref('stg_today') }} as today
inner join {{ ref('calendar') }} as calendar on {{ first_day_of('groups.billing_period') }} = calendar.trading_date
inner join {{ ref('rules') }} as rules on calendar.obligation_period = rules.obligation_period
