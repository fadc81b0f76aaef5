{{ config(materialized='view') }}

select
    months.billing_period,
    months.obligation_period,
    months.business_days,
    not exists (
        select 1 from {{ ref('missing_data') }} as missing
        where missing.billing_period = months.billing_period
    ) as is_complete,
    (
        select max(statements.version) from {{ source('ledger', 'statements') }} as statements
        where statements.billing_period = months.billing_period
    ) as last_version
from {{ ref('settled_months') }} as months
