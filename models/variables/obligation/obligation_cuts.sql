with causes as (
    select
        ocmw.resource_id,
        ocmw.obligation_period,
        'overcommitment' as reason,
        greatest(last_day(ocmw.determined_date) + 1, periods.first_date) as cut_date,
        ocmw.mw as overcommitted_mw,
        null as delivered_mw
    from {{ ref('ocmw') }} as ocmw
    inner join {{ ref('obligation_periods') }} as periods on ocmw.obligation_period = periods.obligation_period

    union all

    select
        resource_id,
        obligation_period,
        'shortfall' as reason,
        reduction_date as cut_date,
        null as overcommitted_mw,
        delivered_mw
    from {{ ref('ucap_adjustment') }}
    where not is_disputed
),

remainders as (
    select
        causes.*,
        held.mw as held_mw,
        rules.minimum_obligation_mw,
        case causes.reason
            when 'overcommitment' then held.mw - causes.overcommitted_mw
            else least(held.mw, causes.delivered_mw)
        end as remaining_mw
    from causes
    inner join {{ ref('held_capacity') }} as held
        on
            causes.resource_id = held.resource_id
            and causes.obligation_period = held.obligation_period
            and causes.cut_date = held.trading_date
    inner join {{ ref('rules') }} as rules on causes.obligation_period = rules.obligation_period
),

kept as (
    select
        resource_id,
        obligation_period,
        reason,
        cut_date,
        held_mw,
        cast(case when remaining_mw < minimum_obligation_mw then 0 else remaining_mw end as decimal(20, 3)) as kept_mw
    from remainders
)

select
    *,
    cast(held_mw - kept_mw as decimal(20, 3)) as mw
from kept
