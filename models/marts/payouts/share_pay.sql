with month_terms as (
    select
        days.billing_period,
        days.resource_id,
        days.meter_id,
        terms.customer_id,
        list(days.terms_date) as terms_dates,
        bool_and(terms.rate_per_mw_day is not null) as is_fixed,
        min(terms.charge_cap_share) as charge_cap_share
    from {{ ref('term_days') }} as days
    inner join {{ ref('payout_terms') }} as terms
        on days.meter_id = terms.meter_id and days.terms_date = terms.first_date
    group by all
),

-- A test's charge or a true-up may be billed in a month that has other terms, and those say what the month may bear.
parts as (
    select
        shares.billing_period,
        resources.participant_id,
        shares.resource_id,
        shares.charge,
        shares.meter_id,
        shares.terms_date,
        shares.customer_id,
        shares.revenue_share,
        case when other.meter_id is null then terms.charge_cap_share else other.charge_cap_share end
            as charge_cap_share,
        cast(sum(case when shares.is_spared then 0 else shares.meter_amount end) as decimal(20, 2)) as meter_amount
    from {{ ref('contributor_shares') }} as shares
    inner join {{ ref('stg_resources') }} as resources on shares.resource_id = resources.resource_id
    inner join {{ ref('payout_terms') }} as terms
        on shares.meter_id = terms.meter_id and shares.terms_date = terms.first_date
    left join month_terms as other
        on
            shares.billing_period = other.billing_period
            and shares.resource_id = other.resource_id
            and shares.meter_id = other.meter_id
            and shares.customer_id = other.customer_id
            and not list_contains(other.terms_dates, shares.terms_date)
    where shares.revenue_share is not null and not (coalesce(other.is_fixed, false) and shares.line_amount < 0)
    group by all
),

-- A customer's charge is rounded once a month, however many rows of terms it falls under.
running as (
    select
        *,
        sum(meter_amount * revenue_share) over (
            partition by billing_period, resource_id, charge, meter_id, customer_id order by terms_date
        ) as so_far,
        so_far - meter_amount * revenue_share as earlier
    from parts
),

rounded as (
    select
        * exclude (so_far, earlier),
        cast(earlier - {{ round_to_cent('earlier') }} as decimal(20, 12)) as rounding_left,
        cast({{ round_to_cent('so_far') }} - {{ round_to_cent('earlier') }} as decimal(20, 2)) as uncapped_amount
    from running
),

caps as (
    select
        billing_period,
        participant_id,
        meter_id,
        customer_id,
        min(charge_cap_share) = max(charge_cap_share) as has_one_cap,
        cast(sum(greatest(uncapped_amount, 0)) as decimal(20, 2)) as payments,
        cast(-sum(least(uncapped_amount, 0)) as decimal(20, 2)) as charges,
        {{ round_to_cent('sum(greatest(uncapped_amount, 0) * charge_cap_share)') }} as cap
    from rounded
    where charge_cap_share is not null
    group by billing_period, participant_id, meter_id, customer_id
),

judged as (
    select
        rounded.*,
        caps.has_one_cap,
        caps.payments,
        caps.charges,
        caps.cap,
        coalesce(caps.charges > caps.cap and rounded.uncapped_amount < 0, false) as is_capped
    from rounded
    left join caps
        on
            rounded.billing_period = caps.billing_period
            and rounded.participant_id = caps.participant_id
            and rounded.meter_id = caps.meter_id
            and rounded.customer_id = caps.customer_id
            and rounded.charge_cap_share is not null
),

capped as (
    select * from judged
    where is_capped
),

shared as (
    {{ share_pro_rata(
        'capped', 'billing_period, participant_id, meter_id, customer_id', 'cap', 'abs(uncapped_amount)',
        'charge, resource_id, terms_date'
    ) }}
)

select
    judged.*,
    cast(coalesce(-shared.share, judged.uncapped_amount) as decimal(20, 2)) as amount
from judged
left join shared
    on
        judged.billing_period = shared.billing_period
        and judged.resource_id = shared.resource_id
        and judged.charge = shared.charge
        and judged.meter_id = shared.meter_id
        and judged.terms_date = shared.terms_date
