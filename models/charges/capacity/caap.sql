-- Ch. 9 s. 4.7J.1
-- CAAP = Σ CCO × CACP_h

-- CCO and CACP hold for a whole day, so a day's Σ CCO × CACP_h is CCO × CACP: its `payment`.
with months as (
    select
        resource_id,
        billing_period,
        obligation_period,
        participant_id,
        cast(count(*) as integer) as business_days,
        cast(sum(cco_mw) as decimal(20, 3)) as cco_mw_days,
        cast(sum(payment) as decimal(20, 5)) as unrounded_amount
    from {{ ref('obligation_days') }}
    group by all
)

select
    {{ settlement_line('CAAP', 'months') }},
    business_days,
    cco_mw_days,
    unrounded_amount,
    {{ round_to_cent('unrounded_amount') }} as amount
from months
