{{ config(materialized='table') }}

select
    coverage.billing_period,
    coverage.participant_id,
    max(if(coverage.is_of_files, days.statement_date, receipts.statement_date)) as statement_date
from {{ ref('receipt_coverage') }} as coverage
inner join {{ source('ledger', 'receipts') }} as receipts on coverage.receipt_id = receipts.receipt_id
left join {{ ref('received_days') }} as days
    on
        coverage.participant_id = days.owner_id
        and last_day({{ first_day_of('coverage.billing_period') }}) = days.own_day
        and days.is_standing
where coverage.is_in_force
group by coverage.billing_period, coverage.participant_id
