-- Ch. 9 s. 4.7J.3, as reported for 2026-summer: CABOC = −50% × Σ CBOC × CACP_h
select
    buyout_id,
    obligation_period,
    '−CACP' as daily_term,
    -cacp_total as price_per_mw,
    {{ round_to_cent('-buyout_share * cboc_mw * cacp_total') }} as amount
from {{ ref('buyout_sums') }}
