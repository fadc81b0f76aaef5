-- Ch. 9 s. 3.8A.2 (2006)
-- RT_IOG = −min(0, Σ OP(EMP, MQSI, BE) ÷ 12)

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
    case when paid_stage = 'real_time' then rt_guarantee else 0 end as amount,
    paid_stage,
    rt_profit
from imports
