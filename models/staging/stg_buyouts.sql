select * from {{ source('raw', 'buyouts') }}
where accepted_date <= {{ last_settled_date() }}
