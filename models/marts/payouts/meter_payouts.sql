{%- set key = 'billing_period, participant_id, resource_id, charge, meter_id, customer_id' -%}

select
    {{ key }},
    md5(concat_ws(chr(31), 'payout', {{ key }})) as line_id,
    cast(sum(amount) as decimal(20, 2)) as amount
from {{ ref('site_pay') }}
group by {{ key }}
