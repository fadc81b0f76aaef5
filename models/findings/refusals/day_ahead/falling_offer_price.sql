select
    {{ about(billing_period_of('pairs.trading_date'), 'pairs.intertie', row='pairs', column='price') }},
    'The same offer asks more, ' || pairs.price_below || ', for its smaller quantity of ' || pairs.from_mw || ' MW.'
        as message,
    'An offer''s prices cannot fall as its quantity rises. Each quantity_mw includes those below it.' as fix
from {{ ref('offer_curves') }} as pairs
where pairs.price < pairs.price_below
