with coverage as (
    select * from {{ ref('receipt_coverage') }}
    where is_in_force
),

their_rows as (
    select received.*
    from {{ ref('received_amounts') }} as received
    where
        exists (
            select 1 from coverage
            where
                coverage.receipt_id = received.receipt_id
                and coverage.billing_period = received.billing_period
                and coverage.participant_id = coalesce(received.owner_id, coverage.participant_id)
        )
        or received.received_at = (
            select max(latest.received_at) from {{ ref('received_amounts') }} as latest
            where latest.billing_period = received.billing_period
        )
),

-- Codes are compared where the statement has them, and otherwise charge types, which can join two charges.
keyed_months as (
    select
        receipt_id,
        billing_period,
        bool_and(charge is not null or not is_covered) as is_by_code,
        bool_or(charge is not null and is_covered) as has_codes
    from their_rows
    group by all
),

sides as (
    select
        theirs.receipt_id,
        theirs.billing_period,
        theirs.owner_id as participant_id,
        theirs.resource_id,
        theirs.charge,
        coalesce(
            theirs.charge_type,
            (
                select min(types.charge_type) from {{ ref('charge_types') }} as types
                where types.obligation_period = theirs.obligation_period and types.charge = theirs.charge
            )
        ) as charge_type,
        theirs.trading_date,
        theirs.hour_ending,
        theirs.is_covered,
        null as line_id,
        null as our_amount,
        theirs.amount as their_amount
    from their_rows as theirs

    union all

    select
        coverage.receipt_id,
        ours.billing_period,
        ours.participant_id,
        ours.resource_id,
        ours.charge,
        ours.charge_type,
        ours.trading_date,
        ours.hour_ending,
        true as is_covered,
        ours.line_id,
        ours.amount as our_amount,
        null as their_amount
    from {{ ref('settlement_lines') }} as ours
    inner join coverage
        on ours.billing_period = coverage.billing_period and ours.participant_id = coverage.participant_id
),

keyed as (
    select
        sides.*,
        case
            when keyed_months.is_by_code then coalesce(sides.charge, cast(sides.charge_type as string))
            else coalesce(cast(sides.charge_type as string), sides.charge)
        end as charge_key
    from sides
    inner join keyed_months
        on sides.receipt_id = keyed_months.receipt_id and sides.billing_period = keyed_months.billing_period
    -- A statement of numbered charges cannot speak of one that has no number.
    where keyed_months.has_codes or sides.charge_type is not null or sides.line_id is null
),

-- A column is part of a charge's grain if the statement has it and no row of that charge, on either side, lacks it.
grains as (
    select
        {% for column in ['participant_id', 'resource_id', 'trading_date', 'hour_ending'] %}
        bool_and({{ column }} is not null) over same_charge
        and bool_or({{ column }} is not null and line_id is null) over same_month as has_{{ column }},
        {% endfor %}
        *
    from keyed
    window
        same_month as (partition by receipt_id, billing_period),
        same_charge as (partition by receipt_id, billing_period, charge_key)
),

coarsened as (
    select
        receipt_id,
        billing_period,
        case
            when has_participant_id then participant_id
            -- One resource that nobody owns does not hide the owners of the others.
            when has_resource_id and bool_and(participant_id is not null) over (
                partition by receipt_id, billing_period, charge_key, resource_id
            ) then participant_id
        end as participant_id,
        case when has_resource_id then resource_id end as resource_id,
        charge_key,
        case when has_trading_date then trading_date end as trading_date,
        case when has_trading_date and has_hour_ending then hour_ending end as hour_ending,
        charge,
        charge_type,
        is_covered,
        line_id,
        our_amount,
        their_amount
    from grains
)

select
    *,
    dense_rank() over (
        order by receipt_id, billing_period, participant_id, resource_id, charge_key, trading_date, hour_ending
    ) as item_key
from coarsened
