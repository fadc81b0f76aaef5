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

-- The two kinds must reach the same largest quantity. Stand-alone offers give way only if they all came later.
rivals as (
    select
        seasons.*,
        max(seasons.mw) filter (where seasons.is_contingent) over season as contingent_mw,
        min(seasons.received_at) filter (where not seasons.is_contingent) over season
        > max(seasons.received_at) filter (where seasons.is_contingent) over season as are_stand_alone_later
    from seasons
    anti join repeats on seasons.offer_key = repeats.offer_key
    window season as (partition by seasons.resource_id, seasons.obligation_period)
),

late_stand_alone as (
    select offer_key from rivals
    where are_stand_alone_later and not is_contingent
    qualify mw > contingent_mw or not bool_or(mw = contingent_mw) over (partition by resource_id, obligation_period)
),

contingent as (
    select
        rivals.*,
        max(rivals.mw) filter (where not rivals.is_contingent) over (
            partition by rivals.resource_id, rivals.obligation_period
        ) as stand_alone_mw
    from rivals
    anti join late_stand_alone on rivals.offer_key = late_stand_alone.offer_key
    qualify rivals.is_contingent
),

sized as (
    select
        *,
        bool_or(mw > stand_alone_mw) over (partition by offer_key) is true as is_too_large
    from contingent
),

reached as (
    select
        *,
        stand_alone_mw is null
        or bool_or(mw = stand_alone_mw and not is_too_large) over (partition by resource_id, obligation_period)
            as is_reached
    from sized
),

mismatched as (
    select offer_key from late_stand_alone
    union
    select offer_key from reached
    qualify is_too_large or not bool_and(is_reached) over (partition by resource_id, start_year)
)

select * from repeats
union all
select
    offer_key,
    'largest_quantity_differs' as rule
from mismatched
