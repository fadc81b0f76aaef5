select * from {{ source('raw', 'overcommitments') }}
where determined_date <= {{ last_settled_date() }}
