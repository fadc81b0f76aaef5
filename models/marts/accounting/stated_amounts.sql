with numbered as (
    select
        obligation_period,
        charge,
        min(charge_type) as charge_type
    from {{ ref('charge_types') }}
    group by obligation_period, charge
    having min(charge_type) = max(charge_type)
),

received as (
    select
        amounts.* replace (coalesce(amounts.charge_type, numbered.charge_type) as charge_type),
        amounts.owner_id as participant_id
    from {{ ref('amounts_in_force') }} as amounts
    left join numbered on amounts.obligation_period = numbered.obligation_period and amounts.charge = numbered.charge
),

-- An adjustment belongs to its own month, and is billed with that of the statement that brought it.
months as (
    select
        participant_id,
        billing_period,
        charge_type,
        is_covered,
        amount,
        tax,
        false as is_issued
    from received

    union all by name

    select
        participant_id,
        coalesce({{ billing_period_of('own_day') }}, billing_period) as billing_period,
        charge_type,
        is_covered,
        amount,
        tax,
        true as is_issued
    from received
)

select
    participant_id,
    billing_period,
    charge_type,
    bool_or(is_covered) as is_covered,
    coalesce(sum(amount) filter (where not is_issued), 0) as statement_amount,
    coalesce(sum(amount) filter (where is_issued), 0) as issued_amount,
    count(*) filter (where is_issued) as line_count,
    case when count(tax) filter (where is_issued) = line_count then sum(tax) filter (where is_issued) end as tax
from months
group by participant_id, billing_period, charge_type
