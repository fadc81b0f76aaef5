with holdings as (
    select
        report.obligation_period,
        report.participant_id,
        sum(report.obligation_mw)::decimal(20, 3) as obligation_mw,
        sum(report.obligation_mw * prices.price * rules.prudential_days)::decimal(20, 5) as monthly_payment,
        coalesce(reductions.amount, 0)::decimal(20, 2) as reductions,
        rules.prudential_share
    from {{ ref('post_auction_report') }} as report
    inner join {{ ref('auction_prices') }} as prices
        on report.obligation_period = prices.obligation_period and report.zone = prices.zone
    inner join {{ ref('auction_rules') }} as rules on report.obligation_period = rules.obligation_period
    left join {{ ref('stg_auction_prudential_reductions') }} as reductions
        on report.obligation_period = reductions.obligation_period and report.participant_id = reductions.participant_id
    where report.obligation_mw > 0
    group by all
)

select
    * exclude (prudential_share),
    {{ round_to_cent('greatest(0, monthly_payment * prudential_share - reductions)') }} as amount
from holdings
order by all
