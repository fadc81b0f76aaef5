select * from {{ source('raw_auction', 'obligations') }}
