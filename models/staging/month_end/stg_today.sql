select * from {{ source('raw', 'today') }}
