-- Ch. 9 s. 4.7J.2.1
-- CAAC = −Σ max(0, CCO − DREBQ or CAEO) × CACP_h × CNPF

with days as (
    select
        days.*,
        case
            when resources.is_hdr then standby.resource_id is not null
            when resources.is_bidder then standby.resource_id is not null or not rules.dispatchable_load_needs_standby
            else true
        end as is_assessed,
        resources.is_bidder and not resources.is_hdr as is_dispatchable_load,
        {{ divide_round('-days.shortfall_mwh * days.cacp * days.cnpf', 'days.window_hours', 2) }} as amount_if_assessed
    from {{ ref('daily_availability') }} as days
    inner join {{ ref('stg_resources') }} as resources on days.resource_id = resources.resource_id
    inner join {{ ref('rules') }} as rules on days.obligation_period = rules.obligation_period
    left join {{ ref('stg_standby_notices') }} as standby
        on days.resource_id = standby.resource_id and days.trading_date = standby.trading_date
)

select
    {{ settlement_line('CAAC', 'days', has=['trading_date']) }},
    shortfall_mwh,
    cacp,
    window_hours,
    cnpf,
    is_assessed,
    amount_if_assessed,
    case when is_assessed then amount_if_assessed else 0 end as amount,
    is_dispatchable_load
from days
