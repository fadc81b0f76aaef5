with unvalued as (
    select intervals.*
    from {{ ref('operating_profits') }} as intervals
    where
        (intervals.rt_profit is null or intervals.da_profit is null)
        -- This spares a sound run from computing every interval again.
        and intervals.trading_date in (
            select hours.trading_date from {{ ref('import_guarantees') }} as hours
            where not hours.is_valued
        )
),

imports as (
    {% for mw, column, stage, prefix in [
        ('mqsi_mw', 'mqsi_mw', 'real_time', 'rt_'), ('delivered_mw', 'pdr_dqsi_mw', 'day_ahead', 'da_')
    ] %}
    select
        participant_id,
        intertie,
        trading_date,
        hour_ending,
        interval_number,
        intertie as location,
        '{{ stage }}' as stage,
        {{ mw }} as mw,
        price is null as lacks_price,
        {{ prefix }}cost is null as lacks_cost,
        source_file,
        source_line,
        '{{ column }}' as column_name,
        {{ column }} as value
    from unvalued
    where {{ prefix }}profit is null

    union all
    {% endfor %}

    select
        isd.participant_id,
        isd.intertie,
        isd.trading_date,
        isd.hour_ending,
        isd.interval_number,
        'ONTARIO' as location,
        'day_ahead' as stage,
        isd.mw,
        isd.price is null as lacks_price,
        isd.cost is null as lacks_cost,
        isd.source_file,
        isd.source_line,
        'pdr_dqsi_mw' as column_name,
        isd.pdr_dqsi_mw as value
    from {{ ref('da_isd') }} as isd
    inner join {{ ref('import_guarantees') }} as hours on {{ same_import('isd', 'hours') }}
    where isd.profit is null and not hours.is_exempt
)

select
    *,
    {{ billing_period_of('trading_date') }} as billing_period
from imports
