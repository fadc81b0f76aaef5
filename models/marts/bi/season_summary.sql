{{ config(materialized='view') }}

select
    obligation_period,
    participant_id,
    resource_id,
    cast(sum(case when charge = 'CAAP' then amount else 0 end) as decimal(20, 2)) as gross_amount,
    cast(sum(case when charge <> 'CAAP' and amount > 0 then amount else 0 end) as decimal(20, 2)) as other_paid_amount,
    cast(sum(case when charge <> 'CAAP' and amount < 0 then amount else 0 end) as decimal(20, 2)) as collected_amount,
    cast(sum(amount) as decimal(20, 2)) as amount
from {{ ref('monthly_summary') }}
group by all
