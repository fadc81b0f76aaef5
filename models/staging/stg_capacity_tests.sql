select * from {{ source('raw', 'capacity_tests') }}
where notice_date <= {{ last_settled_date() }}
