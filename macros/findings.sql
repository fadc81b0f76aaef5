{#
    What a finding is about and where it stands in the input. Each argument is a SQL expression, except
    `row`, the alias of a row that has an origin, and `column`, the name of one of its columns.
    A finding's model selects these columns, then `message` and `fix`.
#}
{% macro about(billing_period='null', resource_id='null', row=none, column=none, value=none) -%}
    cast({{ billing_period }} as string) as billing_period,
    cast({{ resource_id }} as string) as resource_id,
    cast({{ row ~ '.source_file' if row else 'null' }} as string) as source_file,
    cast({{ row ~ '.source_line' if row else 'null' }} as integer) as source_line,
    cast({{ "'" ~ column ~ "'" if column else 'null' }} as string) as column_name,
    cast({{ value or (row ~ '.' ~ column if column else 'null') }} as string) as value
{%- endmacro %}


{# `about` for a row of held_tests, as `tests`, and the column that has its date. #}
{% macro about_test_date() -%}
    tests.billing_period,
    tests.resource_id,
    tests.source_file,
    tests.source_line,
    tests.date_column as column_name,
    cast(tests.test_date as string) as value
{%- endmacro %}


{# The rows of a group of finding models, each under its model's name. With no `severity`, a model gives its own. #}
{% macro findings_of(severity, group) -%}
    {{ findings_named(severity, finding_groups()[group]) }}
{%- endmacro %}


{% macro findings_named(severity, codes) -%}
    {%- for code in codes %}
        select
            {{ "'" ~ severity ~ "' as severity" if severity else 'severity' }},
            '{{ code }}' as code,
            billing_period, resource_id, message, fix, source_file, source_line, column_name, value
        from {{ ref(code) }}
        {% if not loop.last %}union all{% endif %}
    {%- endfor %}
{%- endmacro %}


{# A sentence that suggests the value of `column` in `relation` nearest to `name`, or '' if none is close. #}
{% macro nearest_name(name, relation, column) -%}
    coalesce(
        (
            select ' Did you mean ' || min_by(candidate.{{ column }}, levenshtein(lower(candidate.{{ column }}), lower({{ name }}))) || '?'
            from {{ relation }} as candidate
            where levenshtein(lower(candidate.{{ column }}), lower({{ name }})) <= 3
        ),
        ''
    )
{%- endmacro %}


{# A name without its letter case, its choice of separators and its leading zeros. #}
{% macro name_skeleton(name) -%}
    {{ replace_matches(replace_matches('lower(' ~ name ~ ')', '[ ._-]+', ' '), '(^|[^0-9])0+', '\\1') }}
{%- endmacro %}


{% macro product_fault() -%}
    'No input should cause this. Please report it, with the extracts if you can share them.'
{%- endmacro %}


{# The month by which `accepted_findings` names a finding. A lone date concerns every month, so it goes by its own. #}
{% macro accepted_period(found) -%}
    case {{ found }}.code when 'lone_date' then substr({{ found }}.value, 1, 7) else {{ found }}.billing_period end
{%- endmacro %}
