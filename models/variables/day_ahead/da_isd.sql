with shortfalls as (
    select
        intervals.participant_id,
        intervals.intertie,
        intervals.trading_date,
        intervals.hour_ending,
        intervals.interval_number,
        intervals.pdr_dqsi_mw,
        intervals.dqsi_mw,
        cast(intervals.pdr_dqsi_mw - intervals.dqsi_mw as decimal(12, 3)) as mw,
        emp.price,
        intervals.source_file,
        intervals.source_line
    from {{ ref('stg_intertie_schedules') }} as intervals
    left join {{ ref('emp') }} as emp on emp.location = 'ONTARIO' and {{ same_interval('intervals', 'emp') }}
    where intervals.pdr_dqsi_mw > intervals.dqsi_mw
),

valued as (
    {{ operating_profit('shortfalls', 'price', 'mw', stage="'day_ahead'") }}
)

select
    *,
    cast(
        case when profit is not null then least(greatest(0, profit), greatest(0, price) * mw) end as decimal(18, 5)
    ) as charge_rate
from valued
