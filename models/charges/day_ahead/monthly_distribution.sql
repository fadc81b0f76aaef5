-- Ch. 9 s. 4.8.2 (2006)
-- MONTHLY_DISTRIBUTION = the month's proceeds × MWh withdrawn ÷ the month's withdrawals

with shares as (
    {{ monthly_shares('MONTHLY_DISTRIBUTION') }}
)

select
    {{ settlement_line('MONTHLY_DISTRIBUTION', 'shares', has_obligation_period=false) }},
    total_amount,
    mwh,
    withdrawn_mwh,
    share as amount
from shares
