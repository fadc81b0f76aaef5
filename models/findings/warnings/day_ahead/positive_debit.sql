select
    {{ about('amounts.billing_period', row='amounts', column='amount') }},
    upper(amounts.component) || ' is a debit, but this amount is positive, so it raises the hourly uplift.' as message,
    'Write debits as negative amounts, as a statement does.' as fix
from {{ ref('stg_market_amounts') }} as amounts
where amounts.component in ('crssd', 'orssd') and amounts.amount > 0
