select * from {{ source('raw', 'testing_windows') }}
