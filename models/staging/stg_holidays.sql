select * from {{ source('raw', 'holidays') }}
