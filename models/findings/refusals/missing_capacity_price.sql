select
    {{ about(resource_id='movements.resource_id', row='movements', column='price') }},
    case movements.kind
        when 'cleared'
            then
                movements.resource_id || '''s obligation has no price, and clearing_prices has none for zone '
                || resources.zone || ' in ' || movements.obligation_period || '.'
        else
            'Transfer ' || movements.source_id || ' of ' || movements.resource_id
            || ' has no price, and no transferor with a cleared obligation to take one from.'
    end as message,
    case movements.kind
        when 'cleared' then 'Give the price here, or add that zone and period to clearing_prices.'
        else 'Give the price at which this capacity first cleared.'
    end as fix
from {{ ref('capacity_movements') }} as movements
inner join {{ ref('stg_resources') }} as resources on movements.resource_id = resources.resource_id
-- A transferee's row of 0 MW only gives its de-rating factor.
where movements.kind <> 'buyout' and movements.mw <> 0 and movements.price is null
