select * from {{ source('raw', 'withdrawals') }}
