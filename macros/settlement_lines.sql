{#
    The columns that identify a line of `charge`, taken from the row `row`, its line_id and its rule_set.
    `has` names those of trading_date, hour_ending, source_id and component that the charge uses.

    Issued statements are matched by line_id, so its recipe can never change.
#}
{% macro settlement_line(charge, row, has=[], has_obligation_period=true) -%}
    {%- set present = ['billing_period', 'participant_id', 'resource_id'] + has -%}
    {%- if has_obligation_period %}{% set present = present + ['obligation_period'] %}{% endif -%}
    {%- set parts = [] -%}
    {%- for name, type in line_columns().items() -%}
        {%- if name == 'charge' -%}
            {%- set expression = "'" ~ charge ~ "'" -%}
        {%- else -%}
            {%- set expression = row ~ '.' ~ name if name in present else 'cast(null as ' ~ type ~ ')' -%}
        {%- endif -%}
        {%- set _ = parts.append('coalesce(cast(' ~ expression ~ " as string), '')") -%}
        {{ expression }} as {{ name }},
    {% endfor -%}
    md5(concat_ws(chr(31), {{ parts | join(', ') }})) as line_id,
    {%- if has_obligation_period -%}
        {%- set rule_date = first_day_of_season(row ~ '.obligation_period') -%}
    {%- else -%}
        {%- set rule_date = row ~ '.trading_date' if 'trading_date' in has else first_day_of(row ~ '.billing_period') -%}
    {%- endif %}
    {{ rule_set_of(charge, rule_date) }} as rule_set
{%- endmacro %}


{% macro line_columns() -%}
    {{ return({
        'billing_period': 'string',
        'obligation_period': 'string',
        'participant_id': 'string',
        'resource_id': 'string',
        'charge': 'string',
        'trading_date': 'date',
        'hour_ending': 'integer',
        'source_id': 'string',
        'component': 'string',
    }) }}
{%- endmacro %}


{# The lines of the charges with these codes, zero ones too, within each charge's dates in the catalogue. #}
{% macro lines_of(charges) -%}
    {%- for charge in charges %}
        select {{ line_columns() | join(', ') }}, line_id, amount, rule_set from {{ ref(charge | lower) }}
        where rule_set is not null
        {% if not loop.last %}union all{% endif %}
    {%- endfor %}
{%- endmacro %}


{# Every column of the line `row` that comes before its amount, in the order of marts.settlement_lines. #}
{% macro line_fields(row) -%}
    {%- for name in line_columns() -%}
        {{ row }}.{{ name }}, {% if name == 'charge' %}{{ row }}.charge_type, {% endif %}
    {%- endfor -%}
    {{ row }}.line_id
{%- endmacro %}
