{{ config(materialized='view') }}

with issued_periods as (
    select * from {{ ref('billing_periods') }}
    where last_version is not null
),

issued as (
    select lines.*
    from {{ source('ledger', 'statement_lines') }} as lines
    inner join issued_periods
        on lines.billing_period = issued_periods.billing_period and lines.version = issued_periods.last_version
    where lines.amount <> 0
),

changes as (
    select
        {{ line_fields('today') }},
        today.amount,
        coalesce(issued.amount, 0) as previous_amount,
        today.rule_set
    from {{ ref('settlement_lines') }} as today
    left join issued on today.line_id = issued.line_id
    where today.amount is distinct from issued.amount or today.charge_type is distinct from issued.charge_type

    union all

    select
        {{ line_fields('issued') }},
        0 as amount,
        issued.amount as previous_amount,
        issued.rule_set
    from issued
    where issued.line_id not in (select today.line_id from {{ ref('settlement_lines') }} as today)
)

select
    {{ line_fields('changes') }},
    changes.amount,
    changes.previous_amount,
    cast(changes.amount - changes.previous_amount as decimal(20, 2)) as adjustment,
    issued_periods.last_version,
    changes.rule_set
from changes
inner join issued_periods on changes.billing_period = issued_periods.billing_period
