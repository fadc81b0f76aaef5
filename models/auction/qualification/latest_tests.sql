{{ config(materialized='ephemeral') }}

{%- set results = ref('test_results') -%}

{% if is_built(results) %}
select
    obligation_period,
    resource_id,
    cicap_mw,
    delivered_mw,
    is_failed
from {{ results }}
qualify row_number() over (partition by obligation_period, resource_id order by test_date desc) = 1
{% else %}
select
    null::varchar as obligation_period,
    null::varchar as resource_id,
    null::decimal(20, 3) as cicap_mw,
    null::decimal(20, 3) as delivered_mw,
    null::boolean as is_failed
where false
{% endif %}
