with hours as (
    select
        participant_id,
        intertie,
        trading_date,
        hour_ending,
        max(mqsi_mw) > 0 as has_mqsi,
        max(pdr_dqsi_mw) > 0 as has_pdr_dqsi,
        count(rt_profit + da_profit) = count(*) as is_valued,
        cast(sum(rt_profit) as decimal(18, 5)) as rt_profit,
        cast(sum(da_profit) as decimal(18, 5)) as da_profit
    from {{ ref('operating_profits') }}
    group by participant_id, intertie, trading_date, hour_ending
),

flags as (
    select
        participant_id,
        intertie,
        trading_date,
        hour_ending,
        bool_or(is_binding) as is_binding,
        bool_or(is_exempt) as is_exempt
    from {{ ref('stg_intertie_schedules') }}
    where is_binding or is_exempt
    group by participant_id, intertie, trading_date, hour_ending
),

guarantees as (
    select
        hours.*,
        {{ offset_pool('hours', 'members') }} as pool,
        coalesce(flags.is_binding, false) as is_binding,
        coalesce(flags.is_exempt, false) as is_exempt,
        {{ offer_guarantee('hours.rt_profit') }} as rt_guarantee,
        {{ offer_guarantee('hours.da_profit') }} as da_guarantee
    from hours
    left join flags on {{ same_import('hours', 'flags') }}
    left join {{ ref('stg_sharing_groups') }} as members on hours.participant_id = members.participant_id
)

select
    {{ billing_period_of('trading_date') }} as billing_period,
    participant_id,
    intertie,
    trading_date,
    hour_ending,
    pool,
    has_mqsi,
    has_pdr_dqsi,
    is_binding,
    is_exempt,
    is_valued,
    rt_profit,
    rt_guarantee,
    da_profit,
    da_guarantee,
    case when da_guarantee > rt_guarantee then 'day_ahead' else 'real_time' end as paid_stage,
    greatest(rt_guarantee, da_guarantee) as paid_amount
from guarantees
