-- An earlier release recorded no rate of HST, and no account or balance.
with of_this_release as (
    select distinct
        billing_period,
        version
    from {{ source('ledger', 'statement_parameters') }}
    where parameter = 'hst_rate'
),

-- Format 1 recorded no payouts, and once migrated it looks like a version that had none.
with_payouts as (
    select * from of_this_release
    union
    select
        billing_period,
        version
    from {{ source('ledger', 'statement_payouts') }}
)

select
    statements.billing_period,
    statements.version,
    statements.issued_at,
    statements.settled_through,
    of_this_release.version is null as is_of_earlier_release,
    with_payouts.version is not null as has_payouts
from {{ source('ledger', 'statements') }} as statements
left join of_this_release
    on statements.billing_period = of_this_release.billing_period and statements.version = of_this_release.version
left join with_payouts
    on statements.billing_period = with_payouts.billing_period and statements.version = with_payouts.version
