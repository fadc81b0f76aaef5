{{ config(materialized='view') }}

select
    {{ line_fields('lines') }},
    lines.amount,
    coalesce(lines.trading_date, months.last_date) as posting_date,
    lines.rule_set
from {{ ref('settlement_lines') }} as lines
inner join {{ ref('settled_months') }} as months on lines.billing_period = months.billing_period
