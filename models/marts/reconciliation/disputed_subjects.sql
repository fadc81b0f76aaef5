-- A dispute names its charge by code or by number, and so may a statement.
with numbers as (
    select
        obligation_period,
        charge as numbered_charge,
        list(charge_type) as charge_types
    from {{ ref('charge_types') }}
    group by obligation_period, charge
),

{%- set item = 'participant_id, billing_period, resource_id, charge, trading_date, hour_ending' %}

-- Rows are in the order of their filing or, if one lacks its date, in that of the extract.
disputes as (
    select
        *,
        case when bool_and(filed_date is not null) over (partition by {{ item }}) then filed_date end as ordering_date
    from {{ ref('stg_disputes') }}
)

select
    disputes.* exclude (disputes.ordering_date),
    coalesce(numbers.charge_types, [try_cast(disputes.charge as integer)]) as charge_types,
    lead(disputes.dispute_id) over (
        partition by {{ item }} order by disputes.ordering_date, disputes.source_file, disputes.source_line
    ) as superseded_by
from disputes
left join numbers
    on
        {{ season_of(first_day_of('disputes.billing_period')) }} = numbers.obligation_period
        and disputes.charge = numbers.numbered_charge
