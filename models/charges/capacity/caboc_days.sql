with versions as (
    {{ versions_of('caboc', [2024, 2026], 'buyout_id, trading_date, daily_term, price_per_mw') }}
)

select
    versions.buyout_id,
    versions.trading_date,
    versions.rule_year as buyout_rule,
    days.obligation_period,
    days.resource_id,
    days.billing_period,
    days.cacp,
    days.cnpf,
    versions.daily_term,
    versions.price_per_mw
from versions
inner join {{ ref('buyout_days') }} as days
    on versions.buyout_id = days.buyout_id and versions.trading_date = days.trading_date
