{#
    On Spark every model is a folder of Parquet files in the run's private schema, where nothing is there to replace.
    Contracts name DuckDB's types, so they are enforced as the tables are published.
#}
{% macro store_as_parquet() %}
    {% call statement('main') -%}
        create table {{ this }} using parquet as
        {{ compiled_code }}
    {%- endcall %}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmacro %}


{% materialization table, adapter='spark' %}
    {{ return(store_as_parquet()) }}
{% endmaterialization %}


{% materialization view, adapter='spark' %}
    {{ return(store_as_parquet()) }}
{% endmaterialization %}
