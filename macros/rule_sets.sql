{# The rules in force at an auction govern its whole period, so a date here is a period's first day where there is one. #}

{# The rule set that levies `charge` on `date`, or null if none does. #}
{% macro rule_set_of(charge, date) -%}
    (
        select max(levied.rule_set) from {{ ref('charge_rule_sets') }} as levied
        where levied.charge = '{{ charge }}' and {{ date }} between levied.first_date and levied.last_date
    )
{%- endmacro %}


{# The day on which a rule set begins. #}
{% macro start_of(rule_set) -%}
    (select sets.first_date from {{ ref('rule_sets') }} as sets where sets.rule_set = '{{ rule_set }}')
{%- endmacro %}


{# The join condition of `sets`, a row of `rule_sets`, and a date that it governs. #}
{% macro governs(sets, date) -%}
    ({{ sets }}.is_earliest or {{ date }} >= {{ sets }}.first_date)
    and {{ date }} <= coalesce({{ sets }}.last_date, {{ date }})
{%- endmacro %}


{#
    The rows of every version of a formula, with the year of each as `rule_year`.
    The version `caboc_2026` is a model beside `caboc`, and all versions have the same `columns`.
#}
{% macro versions_of(formula, years, columns) -%}
    {%- for year in years %}
        select '{{ year }}' as rule_year, {{ columns }} from {{ ref(formula ~ '_' ~ year) }}
        {% if not loop.last %}union all{% endif %}
    {%- endfor %}
{%- endmacro %}
