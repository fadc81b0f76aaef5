select * from {{ source('raw', 'obligations') }}
