{# Whether a type of resource has its capacity test in the IESO's testing window. #}
{% macro is_tested_in_window(resource_type) -%}
    {{ resource_type }} in ('hdr_ci', 'hdr_residential', 'dispatchable_load', 'generation', 'storage')
{%- endmacro %}


{# The part of cleared ICAP that passes a capacity test, from `rules`. #}
{% macro test_threshold(is_hdr) -%}
    case when {{ is_hdr }} then rules.hdr_test_threshold else rules.other_test_threshold end
{%- endmacro %}


{# The least delivered MW, which has three places, that is not under `mw`. #}
{% macro least_delivery(mw) -%}
    cast(ceil({{ mw }} * 1000) * 0.001 as decimal(20, 3))
{%- endmacro %}


{# A generator import is tested in its obligation period's first two months. #}
{% macro last_day_for_import_test(obligation_period) -%}
    last_day({{ plus_months(first_day_of_season(obligation_period), '1') }})
{%- endmacro %}


{# The section that provides for a kind of test of a type of resource, or with `of_hours` the one that says when it is held. #}
{% macro section_of_test(resource_type, kind, of_hours=false) -%}
    {%- set in_window = '2021 auction design s. 10.1.4' -%}
    {#- A dispatch test and its hours, then a capacity test and its hours. -#}
    {%- set hdr = ['Ch. 7 s. 19.4.11', 'Ch. 7 s. 19.4.13', 'Ch. 7 s. 19.4.11A', in_window] -%}
    {%- set sections = {
        'hdr_ci': hdr,
        'hdr_residential': hdr,
        'dispatchable_load': ['Ch. 7 s. 19.5.7', 'Ch. 7 s. 19.5.9', 'Ch. 7 s. 19.5.7A', in_window],
        'generation': ['Ch. 7 s. 19.7.7', 'Ch. 7 s. 19.7.9', 'Ch. 7 s. 19.7.7A', in_window],
        'storage': ['Ch. 7 s. 19.11.7', 'Ch. 7 s. 19.11.9', 'Ch. 7 s. 19.11.7A', in_window],
        'system_import': ['Ch. 7 s. 19.9.6', 'Ch. 7 s. 19.9.8'] * 2,
        'generator_import': ['Ch. 7 s. 19.9B.7'] * 4,
        'self_scheduling': ['2021 auction design s. 3.2.6'] * 4,
    } -%}
    case {{ resource_type }}
        {%- for name, (dispatch_test, dispatch_hours, capacity_test, capacity_hours) in sections.items() %}
        when '{{ name }}' then if(
            {{ kind }} = 'capacity_test',
            '{{ capacity_hours if of_hours else capacity_test }}',
            '{{ dispatch_hours if of_hours else dispatch_test }}'
        )
        {%- endfor %}
    end
{%- endmacro %}
