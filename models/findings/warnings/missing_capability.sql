with standing_in as (
    select distinct
        delivery_point,
        resource_id,
        billing_period
    from {{ ref('offer_pairs') }}
    where is_stand_in
),

gaps as (
    select
        points.delivery_point,
        cco.resource_id,
        cco.billing_period,
        cco.trading_date,
        count(*) as hours,
        min(cco.hour_ending) as first_hour
    from standing_in as points
    inner join {{ ref('cco') }} as cco
        on points.resource_id = cco.resource_id and points.billing_period = cco.billing_period
    left join {{ ref('stg_generator_capability') }} as capability
        on
            points.delivery_point = capability.delivery_point
            and cco.trading_date = capability.trading_date
            and cco.hour_ending = capability.hour_ending
    where capability.mw is null
    group by points.delivery_point, cco.resource_id, cco.billing_period, cco.trading_date
)

select
    {{ about('billing_period', 'resource_id') }},
    delivery_point || ' has no capability in ' || sum(hours) || ' window hour(s) of ' || billing_period
    || ', which count as no offer. The first is hour ' || min_by(first_hour, trading_date) || ' of '
    || min(trading_date) || ', and the days are ' || {{ sorted_list('day(trading_date)', ', ') }} || '.' as message,
    'Download the month''s report again, or give those hours in generator_capability, as 0 MW for a real outage.' as fix
from gaps
group by delivery_point, resource_id, billing_period
