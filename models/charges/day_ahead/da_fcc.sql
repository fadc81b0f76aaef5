-- Ch. 9 s. 4.7E (2006)
-- DA_FCC = the amount of a valid claim

with claims as (
    select
        *,
        delivery_point as resource_id,
        last_day(determined_date) as trading_date,
        claim_id as source_id
    from {{ ref('stg_fuel_claims') }}
)

select
    {{ settlement_line('DA_FCC', 'claims', has=['trading_date', 'source_id'], has_obligation_period=false) }},
    determined_date,
    is_valid,
    amount as claimed_amount,
    cast(case when is_valid then amount else 0 end as decimal(20, 2)) as amount
from claims
