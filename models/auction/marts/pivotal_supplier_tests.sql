with holdings as (
    select
        *,
        sum(icap_mw) over (partition by obligation_period, entity_id) as controlled_icap_mw
    from {{ ref('resource_controllers') }}
),

supplies as (
    select
        areas.obligation_period,
        holdings.entity_id,
        areas.area_kind,
        areas.area,
        holdings.controlled_icap_mw::decimal(20, 3) as controlled_icap_mw,
        areas.area_ucap_mw::decimal(20, 3) as area_ucap_mw,
        sum(holdings.ucap_mw)::decimal(20, 3) as entity_ucap_mw,
        areas.required_mw::decimal(20, 3) as required_mw
    from {{ ref('tested_areas') }} as areas
    inner join holdings
        on areas.obligation_period = holdings.obligation_period and areas.resource_id = holdings.resource_id
    group by all
)

select
    supplies.*,
    {{ divide_round('area_ucap_mw - entity_ucap_mw', 'required_mw', 6, denominator_places=3) }} as rsi,
    supplies.controlled_icap_mw >= rules.small_fish_mw as is_tested,
    supplies.controlled_icap_mw >= rules.small_fish_mw
    and supplies.area_ucap_mw - supplies.entity_ucap_mw <= rules.rsi_threshold * supplies.required_mw as is_failed
from supplies
inner join {{ ref('auction_rules') }} as rules on supplies.obligation_period = rules.obligation_period
order by all
