with intervals as (
    {{ each_interval(source('raw', 'intertie_schedules')) }}
)

select
    participant_id,
    intertie,
    trading_date,
    hour_ending,
    interval_number,
    cast(coalesce(pdr_dqsi_mw, 0) as decimal(12, 3)) as pdr_dqsi_mw,
    cast(coalesce(dqsi_mw, 0) as decimal(12, 3)) as dqsi_mw,
    cast(coalesce(mqsi_mw, 0) as decimal(12, 3)) as mqsi_mw,
    cast(coalesce(mqsw_mw, 0) as decimal(12, 3)) as mqsw_mw,
    cast(least(coalesce(pdr_dqsi_mw, 0), coalesce(dqsi_mw, 0)) as decimal(12, 3)) as delivered_mw,
    is_binding,
    is_exempt,
    source_file,
    source_line
from intervals
where trading_date <= {{ last_settled_date() }}
