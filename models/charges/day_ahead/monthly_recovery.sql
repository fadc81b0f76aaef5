-- Ch. 9 s. 4.8.1 (2006)
-- MONTHLY_RECOVERY = −the month's costs × MWh withdrawn ÷ the month's withdrawals

{{ monthly_shares('MONTHLY_RECOVERY', sign='-') }}
