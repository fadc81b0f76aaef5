with needs as (
    select
        billing_period,
        intertie as resource_id,
        location,
        trading_date,
        hour_ending,
        interval_number,
        source_file,
        source_line,
        column_name,
        value
    from {{ ref('unvalued_quantities') }}
    where lacks_price

    union all

    select
        starts.billing_period,
        starts.delivery_point as resource_id,
        'ONTARIO' as location,
        intervals.trading_date,
        intervals.hour_ending,
        intervals.interval_number,
        intervals.source_file,
        intervals.source_line,
        'aqei_mwh' as column_name,
        intervals.aqei_mwh as value
    from {{ ref('start_intervals') }} as intervals
    inner join {{ ref('start_revenues') }} as starts on intervals.start_id = starts.start_id
    where intervals.revenue_rate is null and starts.day_ahead_start_id is null
),

-- One problem an hour is enough, however many rows need its prices.
ranked as (
    select
        *,
        row_number() over (
            partition by location, trading_date, hour_ending
            order by interval_number, source_file, source_line, column_name
        ) as need_rank
    from needs
)

select
    billing_period,
    resource_id,
    source_file,
    source_line,
    column_name,
    cast(value as string) as value,
    'This needs the price at ' || location || ' in interval ' || interval_number || ' of hour ' || hour_ending
    || ' of ' || trading_date || '.' as message,
    'Add the hour''s prices to interval_prices, or add the IESO''s PUB_RealtimeMktPrice report to the folder.' as fix
from ranked
where need_rank = 1
