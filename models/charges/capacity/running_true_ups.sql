-- Ch. 9 ss. 4.7J.6, 4.7J.7
{{ config(materialized='ephemeral') }}

{% set netted = charges_with('in_cact', ['payment', 'charge']) | reject('eq', 'CAACT') | list %}

with entries as (
    select
        resource_id,
        obligation_period,
        billing_period,
        charge,
        amount
    from ({{ lines_of(netted) }}) as lines

    union all

    select
        resource_id,
        obligation_period,
        billing_period,
        'adjustment' as charge,
        adjustment_amount as amount
    from {{ ref('adjusted_payments') }}
    where is_in_true_up
),

to_date as (
    select
        months.billing_period,
        entries.obligation_period,
        {{ cact_total('payment') }} as gross_amount,
        {{ cact_total('charge') }} as charges_amount,
        {%- for charge in ['CAAC', 'CAIPA', 'adjustment'] %}
        cast(sum(case when entries.charge = '{{ charge }}' then entries.amount else 0 end) as decimal(20, 2))
            as {{ charge | lower }}_amount,
        {%- endfor %}
        entries.resource_id
    from entries
    inner join {{ ref('settled_months') }} as months
        on entries.obligation_period = months.obligation_period and entries.billing_period <= months.billing_period
    group by all
),

earned as (
    select
        months.billing_period,
        days.resource_id,
        {{ divide_round('sum(days.surplus_mwh * days.cacp * days.cnpf)', 'days.window_hours', 2) }} as amount
    from {{ ref('daily_availability') }} as days
    inner join {{ ref('settled_months') }} as months
        on days.obligation_period = months.obligation_period and days.billing_period <= months.billing_period
    group by months.billing_period, days.resource_id, days.window_hours
)

select
    to_date.*,
    cast(-(to_date.caac_amount + to_date.caipa_amount + to_date.adjustment_amount) as decimal(20, 2)) as owed_amount,
    coalesce(earned.amount, 0) as earned_amount
from to_date
left join earned on to_date.resource_id = earned.resource_id and to_date.billing_period = earned.billing_period
