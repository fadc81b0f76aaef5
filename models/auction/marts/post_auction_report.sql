with changes as (
    select
        obligation_period,
        unnest([from_resource_id, to_resource_id]) as resource_id,
        unnest([-mw, mw]) as transferred_mw
    from {{ ref('transfer_decisions') }}
    where is_approved

    union all by name

    select
        obligation_period,
        resource_id,
        mw as bought_out_mw
    from {{ ref('auction_buyouts') }}
),

holdings as (
    select
        qualified.obligation_period,
        qualified.resource_id,
        qualified.participant_id,
        qualified.zone,
        qualified.resource_type,
        resources.is_virtual,
        qualified.ucap_mw,
        coalesce(awards.cleared_ucap_mw, 0) as cleared_ucap_mw,
        awards.price,
        coalesce(awards.is_contingent, false) as is_contingent,
        coalesce(sum(changes.transferred_mw), 0)::decimal(20, 3) as transferred_mw,
        coalesce(sum(changes.bought_out_mw), 0)::decimal(20, 3) as bought_out_mw
    from {{ ref('qualified_capacity') }} as qualified
    semi join {{ ref('auction_results') }} as results on qualified.obligation_period = results.obligation_period
    inner join {{ ref('auction_resources') }} as resources on qualified.resource_id = resources.resource_id
    left join {{ ref('auction_awards') }} as awards
        on qualified.obligation_period = awards.obligation_period and qualified.resource_id = awards.resource_id
    left join changes
        on qualified.obligation_period = changes.obligation_period and qualified.resource_id = changes.resource_id
    where qualified.is_eligible
    group by all
)

select
    *,
    greatest(0, cleared_ucap_mw + transferred_mw - bought_out_mw)::decimal(20, 3) as obligation_mw,
    (ucap_mw - obligation_mw)::decimal(20, 3) as surplus_mw
from holdings
order by all
