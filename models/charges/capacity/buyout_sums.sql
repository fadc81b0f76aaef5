{{ config(materialized='ephemeral') }}

select
    cboc.buyout_id,
    cboc.obligation_period,
    cboc.resource_id,
    cboc.billing_period,
    cboc.participant_id,
    cboc.accepted_date,
    rules.buyout_rule,
    rules.buyout_share,
    cboc.mw as cboc_mw,
    cast(count(days.trading_date) as integer) as business_days,
    cast(coalesce(sum(days.cacp), 0) as decimal(20, 12)) as cacp_total,
    cast(coalesce(sum(days.price_per_mw), 0) as decimal(20, 12)) as cnpf_weighted_total
from {{ ref('cboc') }} as cboc
inner join {{ ref('rules') }} as rules on cboc.obligation_period = rules.obligation_period
left join {{ ref('buyout_days') }} as days
    on cboc.buyout_id = days.buyout_id and cboc.obligation_period = days.obligation_period
group by all
