select
    {{ about('billing_period') }},
    'There are no withdrawals, so the ' || charge || ' total of ' || sum(amount) || ' in ' || billing_period
    || ' is not shared.' as message,
    'Add the whole market''s withdrawals to settle the uplift of the day-ahead guarantees.' as fix
from {{ ref('unshared_totals') }}
where not has_withdrawals
group by billing_period, charge
