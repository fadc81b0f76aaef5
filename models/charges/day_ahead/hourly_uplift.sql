-- Ch. 9 s. 3.9.2 (2006)
-- HOURLY_UPLIFT = −HUSA × MWh withdrawn ÷ the hour's withdrawals

with pools as (
    select
        husa.billing_period,
        withdrawals.participant_id,
        withdrawals.delivery_point as resource_id,
        husa.trading_date,
        husa.hour_ending,
        husa.amount as husa_amount,
        withdrawals.mwh,
        husa.withdrawn_mwh
    from {{ ref('stg_withdrawals') }} as withdrawals
    inner join {{ ref('husa') }} as husa
        on withdrawals.trading_date = husa.trading_date and withdrawals.hour_ending = husa.hour_ending
),

shares as (
    {{ share_pro_rata(
        'pools',
        pool='trading_date, hour_ending',
        total='husa_amount',
        weight='mwh',
        tie_order='participant_id, resource_id'
    ) }}
)

select
    {{ settlement_line('HOURLY_UPLIFT', 'shares', has=['trading_date', 'hour_ending'], has_obligation_period=false) }},
    husa_amount,
    mwh,
    withdrawn_mwh,
    -share as amount
from shares
