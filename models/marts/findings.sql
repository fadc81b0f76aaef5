{%- set tables = [ref('settlement_findings'), ref('auction_findings')] -%}
{%- set stale = ref('stale_auction') -%}

-- A warehouse may hold a settlement, an auction or both. Only today's settlement has an `accepted_reason`.
select
    cast(null as string) as severity,
    cast(null as string) as code,
    cast(null as string) as billing_period,
    cast(null as string) as resource_id,
    cast(null as string) as message,
    cast(null as string) as fix,
    cast(null as string) as source_file,
    cast(null as integer) as source_line,
    cast(null as string) as column_name,
    cast(null as string) as value,
    cast(null as string) as accepted_reason
where false
{%- for table in tables if is_built(table) %}
union all by name
select * from {{ table }}
{%- endfor %}
{%- if is_built(ref('settled_tests')) %}
union all by name
select
    'warning' as severity,
    'stale_auction' as code,
    billing_period,
    resource_id,
    message,
    fix,
    source_file,
    source_line,
    column_name,
    value
from {{ stale }}
{%- endif %}
