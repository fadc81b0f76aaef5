-- Not taken from stg_point_mentions: DuckDB copies every row of an ephemeral model that a query reads twice.
{% for extract, column in point_name_columns() %}
select distinct {{ column }} as name from {{ source('raw', extract) }}
{% if not loop.last %}union{% endif %}
{% endfor %}
