-- A dispute names its charge by code or by number, and so may a statement.
with numbers as (
    select
        obligation_period,
        charge,
        list(charge_type) as charge_types
    from {{ ref('charge_types') }}
    group by obligation_period, charge
)

select
    disputes.*,
    coalesce(numbers.charge_types, [try_cast(disputes.charge as integer)]) as charge_types
from {{ ref('stg_disputes') }} as disputes
left join numbers
    on
        {{ season_of(first_day_of('disputes.billing_period')) }} = numbers.obligation_period
        and disputes.charge = numbers.charge
