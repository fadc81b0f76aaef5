select * from {{ source('raw', 'capacity_tests') }}
