{{ monthly_shares('MONTHLY_RECOVERY', sign='-') }}
