select * from {{ source('raw', 'registered_capability') }}
