select * from {{ ref('latest_tests') }}
