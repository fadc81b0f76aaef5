with balances as (
    select
        *,
        sum(mw) over (partition by resource_id, obligation_period, price order by effective_date) as remaining_mw
    from {{ ref('capacity_movements') }}
    where price is not null
)

select
    {{ about(resource_id='balances.resource_id', row='balances', column='mw', value='-balances.mw') }},
    'With transfer ' || source_id || ', ' || resource_id || ' gives up ' || -remaining_mw
    || ' MW more than it has at ' || price || ' $/MW-day on ' || effective_date || '.' as message,
    'Lower the MW, correct the price or the date, or add the transfer that brought this capacity in.' as fix
from balances
where kind = 'transfer_out' and remaining_mw < 0
