{%- set problems = source('raw_auction', 'obligation_problems') -%}
{%- set requests = ref('qualification_inputs') -%}

{% if is_built(problems) %}
select
    requests.obligation_period as billing_period,
    requests.resource_id,
    problems.source_file,
    problems.source_line,
    problems.column_name,
    problems.value,
    'The bids of ' || requests.resource_id || ' count in full, since the obligation that it held cannot be read. '
    || problems.message as message,
    problems.fix
from {{ requests }} as requests
cross join {{ problems }} as problems
where requests.method = 'bids'
{% else %}
select
    {{ about() }},
    null::varchar as message,
    null::varchar as fix
where false
{% endif %}
