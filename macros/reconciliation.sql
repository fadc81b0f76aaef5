{# The statuses of marts.reconciliation that are differences. #}
{% macro different() -%}
    ('differs', 'only_ours', 'only_theirs')
{%- endmacro %}


{# What a participant's statement files go by as one statement, where a table goes by its receipt. #}
{% macro files_of(participant) -%}
    concat('files of ', {{ participant }})
{%- endmacro %}


{# Whether a row of disputed_subjects is about an amount. A monthly amount is dated its month's last day, and one
   with no hour may hold any. #}
{% macro is_disputed(item, participant, dispute) -%}
    {{ item }}.billing_period = {{ dispute }}.billing_period
    and coalesce({{ participant }} = {{ dispute }}.participant_id, true)
    and ({{ dispute }}.resource_id is null or {{ dispute }}.resource_id = {{ item }}.resource_id)
    and case
        when {{ item }}.charge is null or try_cast({{ dispute }}.charge as integer) is not null
            then list_contains({{ dispute }}.charge_types, {{ item }}.charge_type)
        else list_contains(string_split({{ item }}.charge, '+'), {{ dispute }}.charge)
    end
    and (
        {{ dispute }}.trading_date is null
        or {{ dispute }}.trading_date = coalesce({{ item }}.trading_date, last_day({{ first_day_of(item ~ '.billing_period') }}))
    )
    and coalesce({{ dispute }}.hour_ending = {{ item }}.hour_ending, true)
{%- endmacro %}


{# The parameter that gives one charge a rate of its own. #}
{% macro hst_parameter(charge) -%}
    'hst_rate_' || lower({{ charge }})
{%- endmacro %}


{# The join condition of two rows about one season in one issued version. #}
{% macro same_version(left, right) -%}
    {{ left }}.billing_period = {{ right }}.billing_period
    and {{ left }}.version = {{ right }}.version
    and {{ left }}.obligation_period = {{ right }}.obligation_period
{%- endmacro %}

{#- As much of an amount as lies between 0 and a claim of either sign. -#}
{% macro up_to(amount, claim) -%}
    least(greatest({{ amount }}, least({{ claim }}, 0)), greatest({{ claim }}, 0))
{%- endmacro %}
