with issued as (
    select
        billing_period,
        version,
        resource_id,
        meter_id,
        customer_id,
        sum(amount) as amount
    from {{ source('ledger', 'statement_payouts') }}
    where
        customer_id is not null
        and (billing_period, version) in (
            select (statements.billing_period, max(statements.version))
            from {{ source('ledger', 'statements') }} as statements
            group by statements.billing_period
        )
    group by all
),

-- A charge or a true-up may be billed in a month that the terms do not cover.
covered as (
    select
        days.billing_period,
        days.meter_id,
        terms.customer_id
    from {{ ref('term_days') }} as days
    inner join {{ ref('payout_terms') }} as terms
        on days.meter_id = terms.meter_id and days.terms_date = terms.first_date
    union
    select
        billing_period,
        meter_id,
        customer_id
    from {{ ref('meter_payouts') }}
)

select
    {{ about('issued.billing_period', 'issued.resource_id') }},
    'Version ' || issued.version || ' of ' || issued.billing_period || ' gave ' || issued.customer_id || ' $'
    || issued.amount || ' for meter ' || issued.meter_id || ', which now has no terms with that customer in that '
    || 'month, or is not enrolled. All of it would be taken back, and may be paid to another.' as message,
    'Keep the old rows of contributor_terms and contributors, and end them with a last_date. To rename a customer, '
    || 'change its name in customers and not its id. If it was paid in error, accept this warning.' as fix
from issued
left join covered
    on
        issued.billing_period = covered.billing_period
        and issued.meter_id = covered.meter_id
        and issued.customer_id = covered.customer_id
where
    covered.meter_id is null
    and issued.amount <> 0
    and issued.billing_period in (select today.billing_period from {{ ref('settlement_lines') }} as today)
