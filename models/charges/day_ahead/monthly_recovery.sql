-- Ch. 9 s. 4.8.1 (2006)
-- MONTHLY_RECOVERY = −the month's costs × MWh withdrawn ÷ the month's withdrawals

with shares as (
    {{ monthly_shares('MONTHLY_RECOVERY') }}
)

select
    {{ settlement_line('MONTHLY_RECOVERY', 'shares', has_obligation_period=false) }},
    total_amount,
    mwh,
    withdrawn_mwh,
    -share as amount
from shares
