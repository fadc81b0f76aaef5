-- Ch. 9 s. 3.8A.2A (2006)
-- DA_IOG = −min(0, Σ OP(EMP, min(PDR_DQSI, DQSI), PDR_BE) ÷ 12)

with imports as (
    select
        *,
        intertie as resource_id
    from {{ ref('import_guarantees') }}
    where has_pdr_dqsi
)

select
    {{ settlement_line('DA_IOG', 'imports', has=['trading_date', 'hour_ending'], has_obligation_period=false) }},
    rt_guarantee,
    da_guarantee,
    case when paid_stage = 'day_ahead' then da_guarantee else 0 end as amount,
    paid_stage,
    da_profit
from imports
