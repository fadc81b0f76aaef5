-- Ch. 9 s. 4.7J.3, as reported for 2026-summer: the daily term of CABOC
select
    buyout_id,
    trading_date,
    '−CACP' as daily_term,
    cast(-cacp as decimal(20, 12)) as price_per_mw
from {{ ref('buyout_days') }}
