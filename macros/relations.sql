{# Schemas keep their own names: `marts`, not `reference_marts`. A run on Spark has one private schema for all. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ target.schema if target.type == 'spark' else custom_schema_name or target.schema }}
{%- endmacro %}


{# A view that names its database breaks when the file is renamed, which every publication does. #}
{% macro ref(model_name) -%}
    {{ return(builtins.ref(model_name).include(database=false)) }}
{%- endmacro %}


{% macro source(source_name, table_name) -%}
    {%- set relation = builtins.source(source_name, table_name).include(database=false) -%}
    {%- if target.type == 'spark' and execute -%}
        {{ return(relation.replace_path(schema=target.schema, identifier=source_name ~ '_' ~ table_name)) }}
    {%- endif -%}
    {{ return(relation) }}
{%- endmacro %}
