{% macro all_charges() -%}
    {{ return(charge_roles() | list) }}
{%- endmacro %}


{# The codes of the charges that have one of `values` in that column of the catalogue. #}
{% macro charges_with(role, values) -%}
    {%- set codes = [] -%}
    {%- for code, roles in charge_roles().items() if roles.get(role) in values -%}
        {%- set _ = codes.append(code) -%}
    {%- endfor -%}
    {{ return(codes) }}
{%- endmacro %}


{# The sum of `amount` over the lines that CACT nets on this side: 'payment' or 'charge'. #}
{% macro cact_total(side) -%}
    cast(
        sum(case when charge in ('{{ charges_with('in_cact', [side]) | join("', '") }}') then amount else 0 end)
        as decimal(20, 2)
    )
{%- endmacro %}


{# The parameter that overrides a charge type: charge_type_cact, charge_type_cau_a. #}
{% macro charge_type_parameter(charge, component) -%}
    'charge_type_' || lower({{ charge }}) || coalesce('_' || {{ component }}, '')
{%- endmacro %}
