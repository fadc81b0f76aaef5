select
    {{ about('billing_period', value='entry_id') }},
    'The journal entry ' || entry_id || ' has debits of $' || sum(debit) || ' and credits of $' || sum(credit) || '.'
        as message,
    {{ product_fault() }} as fix
from {{ ref('journal_entries') }}
group by billing_period, entry_id
having sum(debit) <> sum(credit)
