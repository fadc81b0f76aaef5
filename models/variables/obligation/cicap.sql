with ratios as (
    select
        held.resource_id,
        held.trading_date,
        held.obligation_period,
        held.mw as held_mw,
        cast(
            case when own.cleared_icap_mw > 0 and own.cleared_ucap_mw > 0 then own.cleared_icap_mw else 1 end
            as decimal(20, 3)
        ) as icap_part,
        cast(
            case
                when own.cleared_icap_mw > 0 and own.cleared_ucap_mw > 0 then own.cleared_ucap_mw
                else coalesce(own.derate_factor, 1)
            end as decimal(20, 10)
        ) as ucap_part
    from {{ ref('held_capacity') }} as held
    left join {{ ref('stg_obligations') }} as own
        on held.resource_id = own.resource_id and held.obligation_period = own.obligation_period
)

select
    *,
    {{ divide_round('held_mw * icap_part', 'ucap_part', 3, denominator_places=10) }} as mw
from ratios
