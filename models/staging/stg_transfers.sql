select * from {{ source('raw', 'transfers') }}
