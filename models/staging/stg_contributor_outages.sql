select * from {{ source('raw', 'contributor_outages') }}
