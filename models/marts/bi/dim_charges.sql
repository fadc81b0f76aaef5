{{ config(materialized='view') }}

select
    charge,
    name as charge_name,
    subject,
    line_period,
    case charge
        {%- for charge in all_charges() %}
        when '{{ charge }}' then {{ loop.index }}
        {%- endfor %}
    end as sort_order
from {{ ref('charge_catalogue') }}
