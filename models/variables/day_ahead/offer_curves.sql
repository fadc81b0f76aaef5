{%- set curve = 'partition by trading_date, hour_ending, participant_id, intertie, stage order by quantity_mw' -%}

with pairs as (
    select
        *,
        cast(coalesce(lag(quantity_mw) over ({{ curve }}), 0) as decimal(12, 3)) as from_mw,
        lag(price) over ({{ curve }}) as price_below
    from {{ ref('stg_intertie_offers') }}
)

select
    participant_id,
    intertie,
    trading_date,
    hour_ending,
    stage,
    from_mw,
    quantity_mw,
    price,
    price_below,
    cast(
        coalesce(
            sum((quantity_mw - from_mw) * price) over ({{ curve }} rows between unbounded preceding and 1 preceding), 0
        ) as decimal(18, 5)
    ) as cost_below,
    source_file,
    source_line
from pairs
