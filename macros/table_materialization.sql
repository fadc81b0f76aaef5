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
