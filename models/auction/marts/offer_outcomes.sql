with offers as (
    select
        obligation_period,
        resource_id,
        offer_id,
        offer_key,
        is_offer_contingent as is_contingent,
        max(quantity_mw)::decimal(20, 3) as offered_mw
    from {{ ref('offered_laminations') }}
    group by all
),

rejections as (
    select
        offer_key,
        first(rule order by precedence) as rule,
        'Left out because ' || string_agg(explanation || ' (' || section || ')', '; ' order by precedence) || '.'
            as reason
    from {{ ref('rejected_offers') }}
    group by all
),

-- The lamination at which clearing stopped speaks for its offer.
cleared as (
    select
        obligation_period,
        resource_id,
        offer_id,
        sum(cleared_mw)::decimal(20, 3) as mw,
        coalesce(arg_min(reason, lamination) filter (where cleared_mw < offered_mw), arg_max(reason, lamination))
            as reason,
        min(lamination) filter (where cleared_mw < offered_mw) as stopped_at
    from {{ ref('supply_curve') }}
    group by all
)

select
    offers.obligation_period,
    offers.resource_id,
    offers.offer_id,
    offers.is_contingent,
    offers.offered_mw,
    if(rejections.rule is null, cleared.mw, 0) as cleared_mw,
    case
        when rejections.rule is not null then 'rejected'
        when cleared.mw = offers.offered_mw then 'cleared'
        when cleared.mw > 0 then 'partly_cleared'
        when cleared.mw = 0 then 'not_cleared'
        else 'valid'
    end as outcome,
    rejections.rule as broken_rule,
    coalesce(
        rejections.reason, if(cleared.stopped_at > 1, 'Lamination ' || cleared.stopped_at || ': ', '') || cleared.reason
    ) as reason
from offers
left join rejections on offers.offer_key = rejections.offer_key
left join cleared
    on
        offers.obligation_period = cleared.obligation_period
        and offers.resource_id = cleared.resource_id
        and offers.offer_id = cleared.offer_id
order by all
