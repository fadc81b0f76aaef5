with last_versions as (
    select
        billing_period,
        max(version) as version
    from {{ source('ledger', 'statements') }}
    group by all
)

select
    {{ about('issued.billing_period') }},
    'Version ' || issued.version || ' of ' || issued.billing_period || ' has ' || count(*)
    || ' lines, and this run gives that month none.' as message,
    'The statement is kept. If this is not meant, restore the month''s extracts, or run through a later month.' as fix
from {{ source('ledger', 'statement_lines') }} as issued
inner join last_versions
    on issued.billing_period = last_versions.billing_period and issued.version = last_versions.version
where
    issued.amount <> 0
    and issued.billing_period not in (select today.billing_period from {{ ref('settlement_lines') }} as today)
group by issued.billing_period, issued.version
