{%- set key = 'participant_id, customer_id, resource_id, meter_id, charge' -%}

with frozen as (
    {{ closed_rows('statement_adjustments') }}
),

standing as (
    select * from {{ ref('standing_payouts') }}
),

-- What the statements of issued months have given for each month.
stated as (
    select
        billing_period,
        billing_period as adjusted_period,
        {{ key }},
        site_name,
        amount,
        false as is_unfrozen_adjustment
    from {{ ref('customer_site_lines') }}

    union all by name

    select
        * exclude (previous_amount, adjustment),
        adjustment as amount,
        false as is_unfrozen_adjustment
    from frozen

    union all by name

    select
        * exclude (adjustment),
        adjustment as amount,
        true as is_unfrozen_adjustment
    from {{ ref('earlier_adjustments') }}
),

next_months as (
    select
        issued.billing_period as adjusted_period,
        min(later.billing_period) as billing_period
    from {{ ref('balance_months') }} as issued
    inner join {{ ref('balance_months') }} as later on issued.billing_period < later.billing_period
    where later.version is null and issued.billing_period in (select standing.billing_period from standing)
    group by issued.billing_period
),

differences as (
    select
        billing_period as adjusted_period,
        {{ key }},
        0 as stated_amount,
        amount as difference
    from standing
    where customer_id is not null

    union all by name

    select
        adjusted_period,
        {{ key }},
        site_name,
        amount as stated_amount,
        -amount as difference
    from stated
),

unfrozen as (
    select
        next_months.billing_period,
        next_months.adjusted_period,
        {{ key }},
        max(differences.site_name) as stated_name,
        sum(differences.stated_amount) as previous_amount,
        sum(differences.difference) as adjustment
    from differences
    inner join next_months on differences.adjusted_period = next_months.adjusted_period
    group by all

    union all by name

    select
        billing_period,
        adjusted_period,
        {{ key }},
        sum(amount) over (partition by adjusted_period, {{ key }} order by billing_period) - amount as previous_amount,
        amount as adjustment
    from stated
    qualify is_unfrozen_adjustment
),

adjustments as (
    select * from frozen

    union all by name

    select
        unfrozen.*,
        coalesce(unfrozen.stated_name, names.site_name, unfrozen.meter_id) as site_name
    from unfrozen
    left join {{ ref('site_names') }} as names
        on unfrozen.customer_id = names.customer_id and unfrozen.meter_id = names.meter_id
    where unfrozen.adjustment <> 0
)

select
    participant_id,
    customer_id,
    billing_period,
    adjusted_period,
    resource_id,
    meter_id,
    site_name,
    charge,
    cast(previous_amount as decimal(20, 2)) as previous_amount,
    cast(previous_amount + adjustment as decimal(20, 2)) as amount,
    cast(adjustment as decimal(20, 2)) as adjustment
from adjustments
