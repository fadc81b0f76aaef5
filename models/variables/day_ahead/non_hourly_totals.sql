-- Each term is positive: what was paid out is recovered, and what was collected is distributed.
with terms as (
    select
        billing_period,
        shared_by as charge,
        false as is_switched,
        0 as lines_amount,
        amount as given_amount
    from {{ ref('stg_non_hourly_amounts') }}
    {% for shared_by, amount in [('MONTHLY_RECOVERY', 'amount'), ('MONTHLY_DISTRIBUTION', '-amount')] %}
    {% for role, is_switched in [('shared_by', 'false'), ('shared_by_if_monthly', 'true')] %}
    {% for charge in charges_with(role, [shared_by]) %}
    union all

    select
        billing_period,
        '{{ shared_by }}' as charge,
        {{ is_switched }} as is_switched,
        {{ amount }} as lines_amount,
        0 as given_amount
    from ({{ lines_of([charge]) }}) as lines
    {% endfor %}
    {% endfor %}
    {% endfor %}
),

withdrawn as (
    select
        billing_period,
        sum(mwh) as mwh
    from {{ ref('stg_withdrawals') }}
    group by billing_period
)

select
    terms.billing_period,
    months.obligation_period,
    terms.charge,
    rules.day_ahead_uplift,
    cast(sum(terms.lines_amount) as decimal(20, 2)) as lines_amount,
    cast(sum(terms.given_amount) as decimal(20, 2)) as given_amount,
    cast(coalesce(withdrawn.mwh, 0) as decimal(20, 3)) as withdrawn_mwh,
    cast(sum(terms.lines_amount + terms.given_amount) as decimal(20, 2)) as amount
from terms
inner join {{ ref('settled_months') }} as months on terms.billing_period = months.billing_period
inner join {{ ref('rules') }} as rules on months.obligation_period = rules.obligation_period
left join withdrawn on terms.billing_period = withdrawn.billing_period
where not terms.is_switched or rules.day_ahead_uplift = 'monthly'
group by terms.billing_period, months.obligation_period, terms.charge, rules.day_ahead_uplift, withdrawn.mwh
