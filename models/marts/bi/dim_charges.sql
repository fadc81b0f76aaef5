{{ config(materialized='view') }}

select
    charge,
    name as charge_name,
    subject,
    line_period,
    sort_order,
    is_uplift
from {{ ref('charge_catalogue') }}
