{# Whether a model's table is there. `run` and `auction` each build without the other. #}
{% macro is_built(relation) -%}
    {{ return(execute and load_relation(relation) is not none) }}
{%- endmacro %}
