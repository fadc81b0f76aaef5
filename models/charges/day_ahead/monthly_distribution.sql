{{ monthly_shares('MONTHLY_DISTRIBUTION', sign='+') }}
