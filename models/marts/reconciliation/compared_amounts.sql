with our_rows as (
    select
        ours.*,
        coverage.* exclude (coverage.billing_period, coverage.participant_id),
        coalesce(ours.trading_date, last_day({{ first_day_of('ours.billing_period') }})) as due_day
    from {{ ref('settlement_lines') }} as ours
    inner join {{ ref('receipt_coverage') }} as coverage
        on ours.billing_period = coverage.billing_period and ours.participant_id = coverage.participant_id
    where coverage.is_in_force
),

days as (
    select
        owner_id,
        own_day,
        max_by(receipt_id, turn) as receipt_id,
        max(received_at) as received_at,
        max(statement_date) as statement_date
    from {{ ref('received_days') }}
    where is_standing
    group by owner_id, own_day
),

first_types as (
    select
        obligation_period,
        charge,
        min(charge_type) as charge_type
    from {{ ref('charge_types') }}
    group by obligation_period, charge
),

monthly as (
    select distinct
        types.obligation_period,
        types.charge_type
    from {{ ref('charge_types') }} as types
    inner join {{ ref('charge_catalogue') }} as catalogue on types.charge = catalogue.charge
    where catalogue.line_period = 'month'
),

-- Codes are compared where the statement has them, and otherwise charge types, which can join two charges.
keyed_months as (
    select
        statement_id,
        billing_period,
        bool_and(charge is not null or not is_covered) as is_by_code,
        bool_or(charge is not null and is_covered) as has_codes
    from {{ ref('amounts_in_force') }}
    group by all
),

sides as (
    select
        theirs.statement_id,
        theirs.billing_period,
        theirs.owner_id as participant_id,
        theirs.resource_id,
        theirs.charge,
        coalesce(theirs.charge_type, first_types.charge_type) as charge_type,
        -- A file has to date even a monthly amount.
        case when theirs.own_day is null or monthly.charge_type is null then theirs.trading_date end as trading_date,
        theirs.hour_ending,
        theirs.is_covered,
        null as line_id,
        null as our_amount,
        theirs.amount as their_amount,
        theirs.receipt_id,
        theirs.received_at,
        theirs.own_day as statement_day,
        theirs.statement_date,
        theirs.is_awaited,
        case when theirs.is_unknown_location then 'No resource is known at this location: name it in location_ids.' end
            as doubt
    from {{ ref('amounts_in_force') }} as theirs
    left join first_types
        on theirs.obligation_period = first_types.obligation_period and theirs.charge = first_types.charge
    left join monthly
        on theirs.obligation_period = monthly.obligation_period and theirs.charge_type = monthly.charge_type

    union all

    select
        ours.statement_id,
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
        null as their_amount,
        coalesce(days.receipt_id, ours.receipt_id) as receipt_id,
        coalesce(days.received_at, ours.received_at) as received_at,
        case when ours.is_of_files then ours.due_day end as statement_day,
        case when ours.is_of_files then days.statement_date else receipts.statement_date end as statement_date,
        ours.is_of_files and coalesce(ours.due_day > ours.last_day, true) as is_awaited,
        case
            when ours.is_daily and days.own_day > ours.due_day then 'No file of this day has been received.'
            when ours.has_unknown_location then 'The statement has a location that is not in location_ids.'
        end as doubt
    from our_rows as ours
    inner join {{ source('ledger', 'receipts') }} as receipts on ours.receipt_id = receipts.receipt_id
    -- The first file that could have had it.
    asof left join days
        on case when ours.is_of_files then ours.participant_id end = days.owner_id and ours.due_day <= days.own_day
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
        on sides.statement_id = keyed_months.statement_id and sides.billing_period = keyed_months.billing_period
    -- A statement of numbered charges cannot speak of one that has no number.
    where keyed_months.has_codes or sides.charge_type is not null or sides.line_id is null
),

-- A column is part of a charge's grain if the statement has it and no row of that charge, on either side, lacks it.
grains as (
    select
        statement_id,
        billing_period,
        charge_key,
        {%- for column in ['participant_id', 'resource_id', 'trading_date', 'hour_ending'] %}
        bool_and({{ column }} is not null)
        and bool_or(bool_or({{ column }} is not null and line_id is null)) over same_month as has_{{ column }},
        {%- endfor %}
        -- One resource that nobody owns does not hide the owners of the others.
        list(distinct resource_id) filter (where participant_id is null) as unowned
    from keyed
    group by statement_id, billing_period, charge_key
    window same_month as (partition by statement_id, billing_period)
),

coarsened as (
    select
        keyed.* replace (
            case
                when grains.has_participant_id then keyed.participant_id
                when grains.has_resource_id and not list_contains(grains.unowned, keyed.resource_id)
                    then keyed.participant_id
            end as participant_id,
            case when grains.has_resource_id then keyed.resource_id end as resource_id,
            case when grains.has_trading_date then keyed.trading_date end as trading_date,
            case when grains.has_trading_date and grains.has_hour_ending then keyed.hour_ending end as hour_ending
        )
    from keyed
    inner join grains
        on
            keyed.statement_id = grains.statement_id
            and keyed.billing_period = grains.billing_period
            and keyed.charge_key is not distinct from grains.charge_key
)

select
    *,
    dense_rank() over (
        order by statement_id, billing_period, participant_id, resource_id, charge_key, trading_date, hour_ending
    ) as item_key
from coarsened
