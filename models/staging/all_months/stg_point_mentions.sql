{% for extract, column in point_name_columns() %}
select
    '{{ column }}' as column_name,
    {{ column }} as name,
    source_file,
    source_line
from {{ source('raw', extract) }}
{% if not loop.last %}union all{% endif %}
{% endfor %}
