with cleared as (
    select
        obligations.obligation_period,
        obligations.resource_id,
        obligations.cleared_ucap_mw,
        coalesce(obligations.price, zonal.price) as price,
        obligations.source_file,
        obligations.source_line,
        case when obligations.price is null then zonal.source_file else obligations.source_file end
            as price_source_file,
        case when obligations.price is null then zonal.source_line else obligations.source_line end
            as price_source_line
    from {{ ref('stg_obligations') }} as obligations
    inner join {{ ref('stg_resources') }} as resources on obligations.resource_id = resources.resource_id
    left join {{ ref('stg_clearing_prices') }} as zonal
        on obligations.obligation_period = zonal.obligation_period and resources.zone = zonal.zone
),

-- Capacity keeps the price at which it first cleared (Ch. 7 s. 18.9.1A).
transfers as (
    select
        transfers.*,
        coalesce(transfers.price, cleared.price) as first_price,
        case when transfers.price is null then cleared.price_source_file else transfers.source_file end
            as price_source_file,
        case when transfers.price is null then cleared.price_source_line else transfers.source_line end
            as price_source_line
    from {{ ref('stg_transfers') }} as transfers
    left join cleared
        on transfers.obligation_period = cleared.obligation_period and transfers.from_resource_id = cleared.resource_id
),

movements as (
    select
        obligation_period,
        resource_id,
        'cleared' as kind,
        null as source_id,
        null as effective_date,
        cleared_ucap_mw as mw,
        price,
        source_file,
        source_line,
        price_source_file,
        price_source_line
    from cleared

    {% for side, kind, sign in [('to', 'transfer_in', 1), ('from', 'transfer_out', -1)] %}
    union all

    select
        obligation_period,
        {{ side }}_resource_id as resource_id,
        '{{ kind }}' as kind,
        transfer_id as source_id,
        effective_date,
        {{ sign }} * mw as mw,
        first_price as price,
        source_file,
        source_line,
        price_source_file,
        price_source_line
    from transfers
    {% endfor %}

    union all

    select
        obligation_period,
        resource_id,
        'buyout' as kind,
        buyout_id as source_id,
        effective_date,
        -mw as mw,
        null as price,
        source_file,
        source_line,
        null as price_source_file,
        null as price_source_line
    from {{ ref('all_buyouts') }}
)

select
    movements.resource_id,
    movements.obligation_period,
    movements.kind,
    movements.source_id,
    resources.participant_id,
    greatest(movements.effective_date, periods.first_date) as effective_date,
    cast(movements.mw as decimal(20, 3)) as mw,
    cast(movements.price as decimal(20, 2)) as price,
    movements.source_file,
    movements.source_line,
    movements.price_source_file,
    movements.price_source_line
from movements
inner join {{ ref('stg_resources') }} as resources on movements.resource_id = resources.resource_id
inner join {{ ref('obligation_periods') }} as periods on movements.obligation_period = periods.obligation_period
