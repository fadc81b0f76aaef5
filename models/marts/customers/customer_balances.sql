{%- set to_date = 'partition by participant_id, customer_id, stretch order by billing_period' -%}

-- A frozen month keeps its figures. Each other takes whatever the running totals leave for it, so they always close.
-- The totals start again in each `stretch`, which begins at a frozen month whose past is not known.
with holdings as (
    select
        *,
        case when starts_afresh then frozen_still_held else held_back end as held_for_season,
        case when starts_afresh then 0 else frozen_released end as released_before
    from {{ ref('customer_months') }}
),

-- All that is held is due once its season has ended, less what frozen months have released.
dues as (
    select
        *,
        sum(held_for_season - released_before) over ({{ to_date }}) as unreleased,
        case
            when ends_season then 0
            else sum(held_for_season) over (
                partition by participant_id, customer_id, stretch, obligation_period order by billing_period
            )
        end as not_yet_due,
        case when takes_todays_terms then unreleased - not_yet_due end as due_to_date
    from holdings
),

releases as (
    select
        *,
        coalesce(last_value(due_to_date ignore nulls) over ({{ to_date }}), 0) as released_to_date
    from dues
),

nets as (
    select
        *,
        frozen_released + released_to_date - lag(released_to_date, 1, 0) over ({{ to_date }}) as released,
        case when starts_afresh then frozen_brought_forward else 0 end
        + earned + adjustments - held_back + released - frozen_payable as net
    from releases
),

positions as (
    select
        *,
        sum(net) over ({{ to_date }}) as net_to_date
    from nets
),

-- Nothing that was paid is taken back, so all that was payable is the highest that the total has been.
payments as (
    select
        *,
        greatest(0, max(case when is_closed then 0 else net_to_date end) over ({{ to_date }})) as payable_to_date
    from positions
),

balances as (
    select
        *,
        case
            when is_closed then frozen_brought_forward
            else lag(net_to_date - payable_to_date, 1, 0) over ({{ to_date }})
        end as brought_forward,
        frozen_payable + payable_to_date - lag(payable_to_date, 1, 0) over ({{ to_date }}) as payable,
        case when is_closed then frozen_carried_forward else net_to_date - payable_to_date end as carried_forward,
        case when is_closed then frozen_still_held else unreleased - released_to_date end as still_held
    from payments
),

taxed as (
    select
        *,
        case when is_closed then frozen_hst else {{ round_to_cent('payable * coalesce(hst_rate, 0)') }} end as hst,
        lag(carried_forward, 1, 0) over ({{ to_date }}) as last_carried
    from balances
)

select
    participant_id,
    customer_id,
    billing_period,
    {%- for column in [
        'brought_forward', 'earned', 'adjustments', 'held_back', 'released', 'payable', 'carried_forward', 'hst'
    ] %}
    cast({{ column }} as decimal(20, 2)) as {{ column }},
    {%- endfor %}
    cast(taxed.payable + taxed.hst as decimal(20, 2)) as total_to_pay,
    cast(still_held as decimal(20, 2)) as still_held,
    version,
    status,
    customer_name,
    hst_rate,
    obligation_period,
    release_period
from taxed
where
    has_entries
    or released <> 0
    or case
        when status = 'not_settled' then brought_forward <> last_carried
        else brought_forward <> 0 or still_held <> 0 or (last_carried <> 0 and not is_closed)
    end
