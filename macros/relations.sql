{# Schemas keep their own names: `marts`, not `reference_marts`. A run on Spark has one private schema for all. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ target.schema if target.type == 'spark' else custom_schema_name or target.schema }}
{%- endmacro %}


{#
    The recorded plan runs in a file of any name, so no relation names its database. A lone name is always capsettle's
    own model, also where a user's project has one of that name.
#}
{% macro ref() -%}
    {%- set names = varargs if varargs | length > 1 else ('capsettle',) + varargs -%}
    {{ return(builtins.ref(*names, **kwargs).include(database=false)) }}
{%- endmacro %}


{% macro source(source_name, table_name) -%}
    {%- set relation = builtins.source(source_name, table_name).include(database=false) -%}
    {%- if target.type == 'spark' and execute -%}
        {{ return(relation.replace_path(schema=target.schema, identifier=source_name ~ '_' ~ table_name)) }}
    {%- endif -%}
    {{ return(relation) }}
{%- endmacro %}
