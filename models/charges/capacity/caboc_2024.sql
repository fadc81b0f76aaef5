-- Ch. 9 s. 4.7J.3 (MR-00477): CABOC = 50% × Σ CBOC × CACP_h × (1 − CNPF)
select
    buyout_id,
    obligation_period,
    'CACP × (1 − CNPF)' as daily_term,
    cnpf_weighted_total as price_per_mw,
    {{ round_to_cent('buyout_share * cboc_mw * cnpf_weighted_total') }} as amount
from {{ ref('buyout_sums') }}
