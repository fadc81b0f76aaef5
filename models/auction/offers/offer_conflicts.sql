with seasons as (
    select
        offer_key,
        resource_id,
        start_year,
        obligation_period,
        is_offer_contingent as is_contingent,
        coalesce(offer_submitted_at, 'infinity') as received_at,
        max(quantity_mw) as mw,
        count(*) = 1 and not bool_or(is_partial) as is_one_block,
        list((quantity_mw, price) order by quantity_mw)::varchar as pairs,
        min(price)::varchar as price
    from {{ ref('offered_laminations') }}
    where offer_key not in (select faults.offer_key from {{ ref('offer_faults') }} as faults)
    group by all
),

-- A resource's offers are several within one `scope`, where no two may have the same `terms`.
offers as (
    select
        offer_key,
        resource_id,
        is_contingent,
        received_at,
        if(is_contingent, start_year::varchar, obligation_period) as scope,
        bool_and(is_one_block) as is_one_block,
        list(if(is_contingent, pairs, price) order by obligation_period) as terms
    from seasons
    group by all
),

shaped as (
    select
        *,
        row_number() over in_turn > 1 and not (is_one_block and first(is_one_block) over in_turn) as is_misshapen
    from offers
    window in_turn as (partition by resource_id, scope order by received_at, offer_key)
),

compared as (
    select
        *,
        row_number() over (partition by resource_id, scope, terms, is_misshapen order by received_at, offer_key) > 1
            as is_repeat
    from shaped
),

repeats as (
    select
        offer_key,
        case
            when is_misshapen then 'multiple_not_single'
            when is_repeat then if(is_contingent, 'contingent_duplicate', 'multiple_same_price')
            when
                count(*) filter (where not is_misshapen and not is_repeat) over (
                    partition by resource_id, scope order by received_at, offer_key
                ) > 20
                then 'too_many_offers'
        end as rule
    from compared
    qualify rule is not null
),

rivals as (
    select seasons.* from seasons
    anti join repeats on seasons.offer_key = repeats.offer_key
),

-- The two kinds must reach the same largest quantity. Each row is one way. Nulls keep no contingent offer.
ceilings as (
    select
        summer.resource_id,
        summer.start_year,
        summer.mw as summer_mw,
        winter.mw as winter_mw
    from rivals as summer
    inner join rivals as winter on summer.resource_id = winter.resource_id and summer.start_year = winter.start_year
    where
        summer.is_contingent and summer.obligation_period like '%summer'
        and winter.is_contingent and winter.obligation_period like '%winter'

    union

    select
        resource_id,
        start_year,
        null as summer_mw,
        null as winter_mw
    from rivals
    where is_contingent
),

fitted as (
    select
        rivals.*,
        ceilings.summer_mw,
        ceilings.winter_mw,
        if(rivals.obligation_period like '%summer', ceilings.summer_mw, ceilings.winter_mw) as ceiling_mw,
        bool_and(coalesce(rivals.mw <= ceiling_mw, not rivals.is_contingent)) over (
            partition by rivals.offer_key, ceilings.summer_mw, ceilings.winter_mw
        ) as is_within
    from rivals
    inner join ceilings on rivals.resource_id = ceilings.resource_id and rivals.start_year = ceilings.start_year
),

reached as (
    select
        *,
        bool_or(ceiling_mw is null or (is_within and mw = ceiling_mw)) over (
            partition by resource_id, obligation_period, is_contingent, summer_mw, winter_mw
        ) as is_reached
    from fitted
),

ways as (
    select
        resource_id,
        start_year,
        list(is_within and is_reached order by received_at, is_contingent, offer_key) as kept_in_turn,
        list(distinct offer_key) filter (where not (is_within and is_reached)) as left_out
    from reached
    group by resource_id, start_year, summer_mw, winter_mw
    having bool_and(is_reached or not is_contingent)
),

-- Of two ways, the better keeps the earliest offer on which they differ.
best_ways as (
    select left_out from ways
    qualify row_number() over (partition by resource_id, start_year order by kept_in_turn desc) = 1
)

select * from repeats
union all
select
    unnest(left_out) as offer_key,
    'largest_quantity_differs' as rule
from best_ways
