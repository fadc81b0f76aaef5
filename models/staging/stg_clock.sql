select * from {{ source('raw', 'clock') }}
