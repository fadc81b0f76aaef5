with totals as (
    select
        billing_period,
        'HOURLY_UPLIFT' as charge,
        'hour ' || hour_ending || ' of ' || trading_date as span,
        amount,
        withdrawn_mwh
    from {{ ref('husa') }}

    union all

    select
        billing_period,
        charge,
        billing_period as span,
        amount,
        withdrawn_mwh
    from {{ ref('non_hourly_totals') }}
)

select
    *,
    exists(select 1 from {{ ref('stg_all_withdrawals') }}) as has_withdrawals
from totals
where withdrawn_mwh = 0 and amount <> 0
