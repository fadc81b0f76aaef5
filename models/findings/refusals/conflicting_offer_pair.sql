-- The loader cannot see these, because a blank hours_ahead and a 1 are different keys but the same run.
-- The second of two rows with one quantity adds nothing to its offer, and few other rows do.
with suspects as (
    select distinct
        delivery_point,
        trading_date,
        hour_ending,
        quantity_mw
    from {{ ref('offer_pairs') }}
    where counted_mw = 0
),

near_suspects as (
    select pairs.* from {{ ref('offer_pairs') }} as pairs
    semi join suspects
        on
            pairs.delivery_point = suspects.delivery_point
            and pairs.trading_date = suspects.trading_date
            and pairs.hour_ending = suspects.hour_ending
            and pairs.quantity_mw = suspects.quantity_mw
),

pairs as (
    select
        *,
        min(price) over same_pair as lowest_price,
        min_by(source_file || ' line ' || source_line, price) over same_pair as lowest_place
    from near_suspects
    window same_pair as (partition by delivery_point, trading_date, hour_ending, stage, hours_ahead, quantity_mw)
)

select
    {{ about('pairs.billing_period', 'pairs.resource_id', row='pairs', column='price') }},
    'The same run already has this quantity at ' || lowest_price || ', in ' || lowest_place || '.' as message,
    'Remove one of the rows. hours_ahead tells only pre-dispatch runs apart, and blank means 1.' as fix
from pairs
where price > lowest_price
