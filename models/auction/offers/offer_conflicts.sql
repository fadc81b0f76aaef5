with seasons as (
    select
        offer_key,
        resource_id,
        start_year,
        obligation_period,
        is_offer_contingent as is_contingent,
        coalesce(offer_submitted_at, 'infinity') as received_at,
        max(quantity_mw) as mw,
        min(price) as price,
        count(*) = 1 and not bool_or(is_partial) as is_one_block,
        list((quantity_mw, price) order by quantity_mw) as pairs
    from {{ ref('offered_laminations') }}
    where offer_key not in (select faults.offer_key from {{ ref('offer_faults') }} as faults)
    group by all
),

blocks as (
    select
        *,
        case
            when row_number() over in_turn > 1 and not (is_one_block and first(is_one_block) over in_turn)
                then 'multiple_not_single'
        end as shape_rule
    from seasons
    where not is_contingent
    window in_turn as (partition by resource_id, obligation_period order by received_at, offer_key)
),

priced as (
    select
        *,
        row_number() over (
            partition by resource_id, obligation_period, price, shape_rule order by received_at, offer_key
        ) > 1 as is_price_taken
    from blocks
),

stand_alone as (
    select
        *,
        count(*) filter (where shape_rule is null and not is_price_taken) over (
            partition by resource_id, obligation_period order by received_at, offer_key
        ) as place,
        case
            when shape_rule is not null then shape_rule
            when is_price_taken then 'multiple_same_price'
            when place > 20 then 'too_many_offers'
        end as rule
    from priced
),

contingent_years as (
    select
        offer_key,
        resource_id,
        start_year,
        received_at,
        list(pairs order by obligation_period) as both_seasons
    from seasons
    where is_contingent
    group by all
),

repeats as (
    select
        offer_key,
        rule
    from stand_alone
    where rule is not null

    union all

    select
        offer_key,
        'contingent_duplicate' as rule
    from contingent_years
    qualify row_number() over (partition by resource_id, start_year, both_seasons order by received_at, offer_key) > 1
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
