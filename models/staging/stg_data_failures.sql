select * from {{ source('raw', 'data_failures') }}
where {{ first_day_of('billing_period') }} <= {{ last_settled_date() }}
