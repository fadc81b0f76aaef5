{# The rows of a `standing_offers` extract, spread over each day up to `until`, hour and stage. #}
{% macro spread_standing_offers(extract, until) -%}
    with offers as (
        select
            *,
            least(coalesce(last_date, date '9999-12-31'), {{ until }}) as last_spread_date
        from {{ extract }}
        where first_date <= {{ until }}
    ),

    stages as (
        select 'day_ahead' as stage
        union all
        select 'pre_dispatch' as stage
        union all
        select 'real_time' as stage
    )

    select
        offers.delivery_point,
        offers.first_date + days.n as trading_date,
        hours.n as hour_ending,
        stages.stage,
        offers.quantity_mw,
        offers.price,
        offers.source_file,
        offers.source_line
    from offers
    -- A century of days, which is the whole span that dates may have.
    inner join {{ integers(0, 36524) }} as days on offers.first_date + days.n <= offers.last_spread_date
    inner join {{ integers(1, 24) }} as hours on hours.n between offers.first_hour and offers.last_hour
    inner join stages on coalesce(offers.stage, stages.stage) = stages.stage
    qualify
        rank() over (
            partition by offers.delivery_point, offers.first_date + days.n, hours.n, stages.stage
            order by
                offers.first_date desc,
                offers.last_date asc nulls last,
                offers.first_hour desc,
                offers.last_hour asc,
                offers.stage asc nulls last
        ) = 1
{%- endmacro %}
