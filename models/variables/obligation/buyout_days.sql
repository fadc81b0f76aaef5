with spans as (
    select
        cboc.*,
        case
            when rules.buyout_span = 'commitment_period' and cboc.effective_date <= periods.last_date
                then make_date({{ start_year_of('cboc.obligation_period') }} + 1, 4, 30)
            else periods.last_date
        end as last_date
    from {{ ref('cboc') }} as cboc
    inner join {{ ref('obligation_periods') }} as periods on cboc.obligation_period = periods.obligation_period
    inner join {{ ref('rules') }} as rules on cboc.obligation_period = rules.obligation_period
)

select
    spans.buyout_id,
    calendar.trading_date,
    spans.resource_id,
    calendar.billing_period,
    cacp.price as cacp,
    cnpf.factor as cnpf,
    cast(cacp.price * (1 - cnpf.factor) as decimal(20, 12)) as price_per_mw,
    spans.obligation_period
from spans
inner join {{ ref('cacp') }} as cacp
    on spans.resource_id = cacp.resource_id and cacp.trading_date between spans.effective_date and spans.last_date
inner join {{ ref('calendar') }} as calendar on cacp.trading_date = calendar.trading_date
inner join {{ ref('cnpf') }} as cnpf on calendar.billing_period = cnpf.billing_period
where
    calendar.is_business_day
    -- A winter that is itself bought out has a line of its own.
    and not exists (
        select 1 from {{ ref('cboc') }} as winter
        where
            winter.resource_id = spans.resource_id
            and winter.obligation_period = calendar.obligation_period
            and winter.obligation_period <> spans.obligation_period
            and winter.effective_date <= calendar.trading_date
            and (winter.mw >= spans.mw or winter.buyout_id = spans.buyout_id)
    )
