{%- set key = 'participant_id, customer_id, billing_period' -%}

with amounts as (
    select
        {{ key }},
        amount as earned
    from {{ ref('customer_site_lines') }}

    union all by name

    select
        {{ key }},
        adjustment
    from {{ ref('customer_adjustments') }}

    union all by name

    select distinct {{ key }} from {{ ref('customer_events') }}
),

totals as (
    select
        {{ key }},
        sum(earned) as earned,
        sum(adjustment) as adjustments
    from amounts
    group by all
),

holdbacks as (
    select
        {{ key }},
        {{ round_to_cent('sum(amount * holdback_share)') }} as amount
    from {{ ref('site_pay') }}
    group by {{ key }}
),

frozen as (
    {{ closed_rows('statement_balances') }}
),

customers as (
    select
        participant_id,
        customer_id
    from totals
    union
    select
        participant_id,
        customer_id
    from frozen
),

months as (
    select
        *,
        count(*) filter (where starts_afresh) over (order by billing_period) as stretch,
        billing_period = release_period and status <> 'not_settled' as ends_season,
        -- An earlier release knew neither holdbacks nor HST.
        not is_closed and not is_of_earlier_release as takes_todays_terms
    from {{ ref('balance_months') }}
)

select
    customers.participant_id,
    customers.customer_id,
    months.*,
    totals.customer_id is not null or frozen.customer_id is not null as has_entries,
    coalesce(totals.earned, 0) as earned,
    coalesce(totals.adjustments, 0) as adjustments,
    case
        when months.takes_todays_terms and not months.ends_season
            then greatest(0, least(coalesce(holdbacks.amount, 0), coalesce(totals.earned, 0)))
        else coalesce(frozen.held_back, 0)
    end as held_back,
    {%- for column in ['brought_forward', 'released', 'payable', 'carried_forward', 'hst', 'still_held'] %}
    coalesce(frozen.{{ column }}, 0) as frozen_{{ column }},
    {%- endfor %}
    coalesce(frozen.customer_name, listed.name, customers.customer_id) as customer_name,
    case
        when months.takes_todays_terms and listed.charges_hst then cast(rules.hst_rate as decimal(20, 10))
        else frozen.hst_rate
    end as hst_rate
from customers
cross join months
{%- for table in ['totals', 'holdbacks', 'frozen'] %}
left join {{ table }}
    on
        customers.participant_id = {{ table }}.participant_id
        and customers.customer_id = {{ table }}.customer_id
        and months.billing_period = {{ table }}.billing_period
{%- endfor %}
left join {{ ref('stg_customers') }} as listed on customers.customer_id = listed.customer_id
left join {{ ref('rules') }} as rules on months.obligation_period = rules.obligation_period
