{# The expressions that SQL engines spell differently. Models use nothing else that is DuckDB's own. #}

{# A table of the integers from `first` to `last`, in a column `n`. #}
{% macro integers(first, last) -%}
    (select cast(generate_series as integer) as n from generate_series({{ first }}, {{ last }}))
{%- endmacro %}


{# Monday is 1 and Sunday is 7. #}
{% macro iso_weekday(date) -%}
    cast(isodow({{ date }}) as integer)
{%- endmacro %}


{% macro plus_hours(moment, hours) -%}
    (cast({{ moment }} as timestamp) + to_hours({{ hours }}))
{%- endmacro %}


{% macro plus_minutes(moment, minutes) -%}
    (cast({{ moment }} as timestamp) + to_minutes({{ minutes }}))
{%- endmacro %}


{% macro plus_months(date, months) -%}
    cast({{ date }} + to_months({{ months }}) as date)
{%- endmacro %}


{# Division of two integers that are not negative, with the remainder dropped. #}
{% macro quotient(dividend, divisor) -%}
    (({{ dividend }}) // ({{ divisor }}))
{%- endmacro %}


{# The widest exact integer. #}
{% macro whole(number) -%}
    cast(floor({{ number }}) as hugeint)
{%- endmacro %}


{% macro fail(message) -%}
    error('{{ message }}')
{%- endmacro %}


{% macro matches(text, pattern) -%}
    regexp_full_match({{ text }}, '{{ pattern }}')
{%- endmacro %}


{% macro replace_matches(text, pattern, replacement) -%}
    regexp_replace({{ text }}, '{{ pattern }}', '{{ replacement }}', 'g')
{%- endmacro %}


{# A decimal that has places, as text: 1.5, not 1.5000000000. #}
{% macro without_trailing_zeros(number) -%}
    {{ replace_matches('cast(' ~ number ~ ' as string)', '[.]?0+$', '') }}
{%- endmacro %}
