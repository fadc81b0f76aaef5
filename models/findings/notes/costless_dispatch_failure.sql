select
    {{ about('cadc.billing_period', 'cadc.resource_id') }},
    cadc.resource_id || ' failed its dispatch in hour ' || cadc.hour_ending || ' of ' || cadc.trading_date
    || ' at no charge, because it was scheduled to withdraw nothing.' as message,
    'To charge on the scheduled curtailment instead, set dispatch_charge_quantity to curtailment.' as fix
from {{ ref('cadc') }} as cadc
inner join {{ ref('rules') }} as rules on cadc.obligation_period = rules.obligation_period
where
    cadc.failed_intervals > 0
    and cadc.drsqty_mw = 0
    and rules.dispatch_charge_applies
    and rules.dispatch_charge_quantity = 'withdrawal'
