with terms as (
    select
        billing_period,
        trading_date,
        hour_ending,
        'market' as term,
        false as is_switched,
        amount
    from {{ ref('stg_market_amounts') }}
    {% for charge in charges_with('shared_by', ['HOURLY_UPLIFT']) %}
    union all

    select
        billing_period,
        trading_date,
        hour_ending,
        '{{ charge | lower }}' as term,
        {{ ('shared_by_if_monthly' in charge_roles()[charge]) | lower }} as is_switched,
        amount
    from ({{ lines_of([charge]) }}) as lines
    {% endfor %}
),

hours as (
    select
        {% for term in ['market', 'rt_iog', 'da_iog', 'da_ifc'] %}
        cast(sum(case when term = '{{ term }}' then amount else 0 end) as decimal(20, 2)) as {{ term }}_amount,
        {% endfor %}
        sum(amount) as amount,
        sum(case when is_switched then 0 else amount end) as amount_if_monthly,
        billing_period,
        trading_date,
        hour_ending
    from terms
    group by billing_period, trading_date, hour_ending
),

withdrawn as (
    select
        trading_date,
        hour_ending,
        sum(mwh) as mwh
    from {{ ref('stg_withdrawals') }}
    group by trading_date, hour_ending
)

select
    hours.billing_period,
    months.obligation_period,
    hours.trading_date,
    hours.hour_ending,
    rules.day_ahead_uplift,
    hours.market_amount,
    hours.rt_iog_amount,
    hours.da_iog_amount,
    hours.da_ifc_amount,
    cast(coalesce(withdrawn.mwh, 0) as decimal(20, 3)) as withdrawn_mwh,
    cast(case rules.day_ahead_uplift when 'hourly' then hours.amount else hours.amount_if_monthly end as decimal(20, 2))
        as amount
from hours
inner join {{ ref('settled_months') }} as months on hours.billing_period = months.billing_period
inner join {{ ref('rules') }} as rules on months.obligation_period = rules.obligation_period
left join withdrawn on hours.trading_date = withdrawn.trading_date and hours.hour_ending = withdrawn.hour_ending
