-- It starts from the published lines and the extracts, so that it shares no total with the models that it checks.
with amounts as (
    select
        lines.billing_period,
        lines.trading_date,
        lines.hour_ending,
        coalesce(
            case when rules.day_ahead_uplift = 'monthly' then catalogue.shared_by_if_monthly end,
            catalogue.shared_by,
            lines.charge
        ) as shared_by,
        lines.amount
    from {{ ref('settlement_lines') }} as lines
    inner join {{ ref('charge_catalogue') }} as catalogue on lines.charge = catalogue.charge
    inner join {{ ref('settled_months') }} as months on lines.billing_period = months.billing_period
    inner join {{ ref('rules') }} as rules on months.obligation_period = rules.obligation_period

    union all

    select
        billing_period,
        trading_date,
        hour_ending,
        'HOURLY_UPLIFT' as shared_by,
        amount
    from {{ ref('stg_market_amounts') }}

    union all

    select
        billing_period,
        null as trading_date,
        null as hour_ending,
        shared_by,
        case when shared_by = 'MONTHLY_RECOVERY' then amount else -amount end as amount
    from {{ ref('stg_non_hourly_amounts') }}
),

withdrawn_hours as (
    select distinct
        billing_period,
        trading_date,
        hour_ending
    from {{ ref('stg_withdrawals') }}
    where mwh > 0
)

select
    amounts.billing_period,
    amounts.shared_by,
    'hour ' || amounts.hour_ending || ' of ' || amounts.trading_date as span,
    sum(amounts.amount) as balance
from amounts
inner join withdrawn_hours as hours
    on amounts.trading_date = hours.trading_date and amounts.hour_ending = hours.hour_ending
where amounts.shared_by = 'HOURLY_UPLIFT'
group by amounts.billing_period, amounts.shared_by, amounts.trading_date, amounts.hour_ending

union all

select
    amounts.billing_period,
    amounts.shared_by,
    amounts.billing_period as span,
    sum(amounts.amount) as balance
from amounts
where
    amounts.shared_by in ('MONTHLY_RECOVERY', 'MONTHLY_DISTRIBUTION')
    and amounts.billing_period in (select hours.billing_period from withdrawn_hours as hours)
group by amounts.billing_period, amounts.shared_by
