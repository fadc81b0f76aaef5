with by_rule as (
    {{ holidays_by_rule(ref('auction_seasons')) }}
),

all_days as (
    {{ calendar_of(ref('auction_seasons'), ref('auction_rules'), ref('stg_auction_holidays'), 'by_rule') }}
)

select * from all_days
where is_business_day
