{%- set key = 'billing_period, participant_id, resource_id, meter_id, terms_date, charge' -%}

with pay as (
    select
        {{ key }},
        'share' as pay_kind,
        meter_amount,
        uncapped_amount,
        charge_cap_share,
        amount
    from {{ ref('share_pay') }}

    union all by name

    select
        {{ key }},
        'fixed' as pay_kind,
        rate_per_mw_day as rate,
        days,
        ratio,
        factor,
        amount
    from {{ ref('fixed_pay') }}

    union all by name

    select
        {{ key }},
        'energy' as pay_kind,
        rate_per_mwh as rate,
        mwh as energy_mwh,
        amount
    from {{ ref('energy_pay') }}
)

select
    pay.billing_period,
    pay.participant_id,
    terms.customer_id,
    pay.resource_id,
    pay.meter_id,
    terms.site_name,
    pay.terms_date,
    pay.charge,
    pay.pay_kind,
    cast(terms.nominated_mw as decimal(20, 3)) as nominated_mw,
    terms.revenue_share,
    cast(pay.rate as decimal(20, 2)) as rate,
    case when pay.pay_kind = 'share' then coalesce(enrolled.calendar_days, 0) else pay.days end as days,
    -- Cut, so that it does not show a tier that was missed.
    cast(floor(pay.ratio * 10000) * 0.0001 as decimal(20, 4)) as ratio,
    cast(pay.factor as decimal(12, 10)) as factor,
    pay.energy_mwh,
    pay.meter_amount,
    coalesce(pay.uncapped_amount, pay.amount) as uncapped_amount,
    pay.amount,
    pay.charge_cap_share,
    terms.holdback_share
from pay
inner join {{ ref('payout_terms') }} as terms on pay.meter_id = terms.meter_id and pay.terms_date = terms.first_date
left join {{ ref('term_days') }} as enrolled
    on
        pay.billing_period = enrolled.billing_period
        and pay.resource_id = enrolled.resource_id
        and pay.meter_id = enrolled.meter_id
        and pay.terms_date = enrolled.terms_date
