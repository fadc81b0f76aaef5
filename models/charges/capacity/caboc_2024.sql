-- Ch. 9 s. 4.7J.3 (MR-00477): the daily term of CABOC
select
    buyout_id,
    trading_date,
    'CACP × (1 − CNPF)' as daily_term,
    price_per_mw
from {{ ref('buyout_days') }}
