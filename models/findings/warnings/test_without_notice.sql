with tests as (
    select
        tests.*,
        -- Only a notice brings these, so its date must have been left out.
        tests.notice_date is null
        and (tests.result is not null or tests.is_disputed or tests.reduction_date is not null) as is_noticed
    from {{ ref('stg_all_capacity_tests') }} as tests
    inner join {{ ref('daily_cco') }} as cco
        on tests.resource_id = cco.resource_id and tests.test_date = cco.trading_date
    where
        cco.mw > 0
        and tests.test_date <= {{ last_settled_date() }}
        and coalesce(tests.notice_date > {{ last_settled_date() }}, true)
)

select
    if(is_noticed, 'warning', 'info') as severity,
    {{ about(billing_period_of('tests.test_date'), 'tests.resource_id', row='tests', column='notice_date') }},
    'The capacity test of ' || resource_id || ' on ' || test_date || ' counts in no amount yet, because '
    || case
        when is_noticed then 'it has the IESO''s result, a dispute or a reduction date, but no notice date.'
        when notice_date is null then 'it has no notice.'
        else 'its notice is later than the last month settled.'
    end as message,
    case
        when is_noticed then 'Give the day of the IESO''s notice.'
        when notice_date is null then 'Give notice_date when the notice comes. `capsettle event` shows what to expect.'
        else 'It will count once ' || {{ billing_period_of('notice_date') }} || ' is settled.'
    end as fix
from tests
