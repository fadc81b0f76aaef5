select
    {{ about('billing_period') }},
    'Nothing was withdrawn in ' || span || ', so its ' || charge || ' total of ' || amount || ' is not shared.'
        as message,
    'Add that time''s rows to withdrawals.' as fix
from {{ ref('unshared_totals') }}
where has_withdrawals
