with all_days as (
    {{ calendar_of(ref('obligation_periods'), ref('rules'), ref('stg_holidays'), ref('built_in_holidays')) }}
)

select
    *,
    coalesce(trading_date <= {{ last_settled_date() }}, false) as is_settled
from all_days
