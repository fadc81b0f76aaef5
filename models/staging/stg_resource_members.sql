select * from {{ source('raw', 'resource_members') }}
