select
    {{ about('billing_period', 'resource_id') }},
    resource_id || ' failed its dispatch in hour ' || hour_ending || ' of ' || trading_date as failure,
    'It comes to $' || -amount_on_withdrawal || ' on the scheduled withdrawal, or $' || -amount_on_curtailment
    || ' on the scheduled curtailment.' as amounts,
    dispatch_charge_quantity,
    dispatch_charge_quantity = 'withdrawal' and drsqty_mw = 0 as is_costless,
    case dispatch_charge_quantity
        when 'withdrawal'
            then 'To charge on the scheduled curtailment instead, set dispatch_charge_quantity to curtailment.'
    end as fix
from {{ ref('cadc') }}
where failed_intervals > 0 and dispatch_charge_applies
