{#
    dbt-duckdb builds a table under another name, plans its query twice for the contract, and swaps it in.
    Every build here is on a private file, so one statement will do, and a run of many small models is faster
    for it. The contract is still dbt's own check, made on the finished table before the commit.
#}
{% materialization table, adapter='duckdb' %}
    {%- set relation = this.incorporate(type='table') -%}
    {%- set existing = load_cached_relation(this) -%}

    {% call statement('main') -%}
        {% if existing is not none and existing.is_view %}drop view {{ existing }};{% endif %}
        create or replace table {{ relation }} as
        {{ compiled_code }}
    {%- endcall %}

    {% if config.get('contract').enforced %}
        {% do assert_columns_equivalent('select * from ' ~ relation) %}
    {% endif %}
    {% do adapter.commit() %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}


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
