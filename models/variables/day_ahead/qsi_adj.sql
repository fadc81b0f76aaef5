with exports as (
    select
        pool,
        trading_date,
        hour_ending,
        interval_number,
        sum(mw) as mw
    from {{ ref('mqsw') }}
    group by pool, trading_date, hour_ending, interval_number
),

guaranteed as (
    select
        mi.participant_id,
        mi.intertie,
        mi.trading_date,
        mi.hour_ending,
        mi.pool,
        mi.offset_order,
        mi.paid_stage,
        intervals.interval_number,
        case mi.paid_stage when 'day_ahead' then intervals.delivered_mw else intervals.mqsi_mw end as own_mw,
        intervals.source_file,
        intervals.source_line
    from {{ ref('mi') }} as mi
    inner join {{ ref('stg_intertie_schedules') }} as intervals on {{ same_import('mi', 'intervals') }}
),

stacked as (
    select
        guaranteed.*,
        cast(coalesce(exports.mw, 0) as decimal(18, 3)) as exported_mw,
        cast(
            sum(guaranteed.own_mw) over (
                partition by
                    guaranteed.pool, guaranteed.trading_date, guaranteed.hour_ending, guaranteed.interval_number
                order by guaranteed.offset_order
                rows between unbounded preceding and current row
            ) as decimal(18, 3)
        ) as running_mw
    from guaranteed
    left join exports on guaranteed.pool = exports.pool and {{ same_interval('guaranteed', 'exports') }}
    where guaranteed.own_mw > 0
),

adjusted as (
    select
        stacked.*,
        emp.price,
        cast(least(stacked.own_mw, greatest(0, stacked.running_mw - stacked.exported_mw)) as decimal(12, 3)) as mw
    from stacked
    left join {{ ref('emp') }} as emp on stacked.intertie = emp.location and {{ same_interval('stacked', 'emp') }}
),

valued as (
    {{ operating_profit('adjusted', 'price', 'mw', stage='imports.paid_stage') }}
)

select
    participant_id,
    intertie,
    trading_date,
    hour_ending,
    interval_number,
    pool,
    own_mw,
    running_mw,
    exported_mw,
    mw,
    price,
    cost,
    profit,
    source_file,
    source_line
from valued
