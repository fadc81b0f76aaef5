with imports as (
    select
        *,
        intertie as resource_id
    from {{ ref('import_guarantees') }}
    where has_mqsi
)

select
    {{ settlement_line('RT_IOG', 'imports', has=['trading_date', 'hour_ending'], has_obligation_period=false) }},
    rt_guarantee,
    da_guarantee,
    case when paid_stage = 'real_time' then paid_amount else 0 end as amount
from imports
