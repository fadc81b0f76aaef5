select
    obligation_period,
    hdr_test_rate as price
from {{ ref('rules') }}
