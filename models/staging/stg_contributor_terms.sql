select * from {{ source('raw', 'contributor_terms') }}
