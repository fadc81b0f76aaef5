select * from {{ source('raw', 'sharing_groups') }}
