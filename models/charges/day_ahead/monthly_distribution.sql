-- Ch. 9 s. 4.8.2 (2006)
-- MONTHLY_DISTRIBUTION = the month's proceeds × MWh withdrawn ÷ the month's withdrawals

{{ monthly_shares('MONTHLY_DISTRIBUTION', sign='+') }}
