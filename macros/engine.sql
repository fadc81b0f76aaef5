{# The expressions that DuckDB and Spark spell differently. Models use nothing else that only one of them knows. #}

{% macro engine() -%}
    {{ target.type if target is defined else 'duckdb' }}
{%- endmacro %}


{# A table of the integers from `first` to `last`, in a column `n`. #}
{% macro integers(first, last) -%}
    {%- if engine() == 'spark' -%}
        (select cast(id as integer) as n from range({{ first }}, {{ last }} + 1, 1, 1))
    {%- else -%}
        (select cast(generate_series as integer) as n from generate_series({{ first }}, {{ last }}))
    {%- endif -%}
{%- endmacro %}


{# Monday is 1 and Sunday is 7. #}
{% macro iso_weekday(date) -%}
    {%- if engine() == 'spark' -%}
        (weekday({{ date }}) + 1)
    {%- else -%}
        cast(isodow({{ date }}) as integer)
    {%- endif -%}
{%- endmacro %}


{% macro plus_hours(moment, hours) -%}
    {%- if engine() == 'spark' -%}
        timestampadd(hour, {{ hours }}, cast({{ moment }} as timestamp))
    {%- else -%}
        (cast({{ moment }} as timestamp) + to_hours({{ hours }}))
    {%- endif -%}
{%- endmacro %}


{% macro plus_minutes(moment, minutes) -%}
    {%- if engine() == 'spark' -%}
        timestampadd(minute, {{ minutes }}, cast({{ moment }} as timestamp))
    {%- else -%}
        (cast({{ moment }} as timestamp) + to_minutes({{ minutes }}))
    {%- endif -%}
{%- endmacro %}


{% macro plus_months(date, months) -%}
    {%- if engine() == 'spark' -%}
        add_months({{ date }}, {{ months }})
    {%- else -%}
        cast({{ date }} + to_months({{ months }}) as date)
    {%- endif -%}
{%- endmacro %}


{#
    Division of two integers that are not negative, with the remainder dropped.
    Spark's `div` wraps silently past 9.2e18. Its decimal `/` is exact where nothing remains, and fails past 1e20.
#}
{% macro quotient(dividend, divisor) -%}
    {%- if engine() == 'spark' -%}
        cast((({{ dividend }}) - ({{ dividend }}) % ({{ divisor }})) / ({{ divisor }}) as decimal(38, 0))
    {%- else -%}
        (({{ dividend }}) // ({{ divisor }}))
    {%- endif -%}
{%- endmacro %}


{# The widest exact integer. #}
{% macro whole(number) -%}
    cast(floor({{ number }}) as {{ 'decimal(38, 0)' if engine() == 'spark' else 'hugeint' }})
{%- endmacro %}


{% macro fail(message) -%}
    {{ 'raise_error' if engine() == 'spark' else 'error' }}('{{ message }}')
{%- endmacro %}


{% macro matches(text, pattern) -%}
    {%- if engine() == 'spark' -%}
        regexp_like({{ text }}, r'\A(?:{{ pattern }})\z')
    {%- else -%}
        regexp_full_match({{ text }}, '{{ pattern }}')
    {%- endif -%}
{%- endmacro %}


{# In `replacement`, \1 is the pattern's first group. #}
{% macro replace_matches(text, pattern, replacement) -%}
    {%- if engine() == 'spark' -%}
        regexp_replace({{ text }}, r'{{ pattern }}', '{{ replacement | replace('\\', '$') }}')
    {%- else -%}
        regexp_replace({{ text }}, '{{ pattern }}', '{{ replacement }}', 'g')
    {%- endif -%}
{%- endmacro %}


{# An aggregate: the distinct values, in order, as one text. #}
{% macro sorted_list(value, separator) -%}
    {%- if engine() == 'spark' -%}
        array_join(array_sort(collect_set({{ value }})), '{{ separator }}')
    {%- else -%}
        array_to_string(list_sort(list_distinct(list({{ value }}))), '{{ separator }}')
    {%- endif -%}
{%- endmacro %}


{# A decimal that has places, as text: 1.5, not 1.5000000000. #}
{% macro without_trailing_zeros(number) -%}
    {{ replace_matches('cast(' ~ number ~ ' as string)', '[.]?0+$', '') }}
{%- endmacro %}
