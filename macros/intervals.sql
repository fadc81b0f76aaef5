{# The rows of an extract, with `interval_number`. A row for a whole hour stands for each of its twelve intervals. #}
{% macro each_interval(relation) -%}
    select
        given.*,
        given.interval as interval_number
    from {{ relation }} as given
    where given.interval is not null

    union all

    select
        given.*,
        intervals.n as interval_number
    from {{ relation }} as given
    cross join {{ integers(1, 12) }} as intervals
    where given.interval is null
{%- endmacro %}


{# The join condition of two rows about one participant at one intertie in one hour. #}
{% macro same_import(left, right) -%}
    {{ left }}.participant_id = {{ right }}.participant_id
    and {{ left }}.intertie = {{ right }}.intertie
    and {{ left }}.trading_date = {{ right }}.trading_date
    and {{ left }}.hour_ending = {{ right }}.hour_ending
{%- endmacro %}


{% macro same_interval(left, right) -%}
    {{ left }}.trading_date = {{ right }}.trading_date
    and {{ left }}.hour_ending = {{ right }}.hour_ending
    and {{ left }}.interval_number = {{ right }}.interval_number
{%- endmacro %}


{# One quantity of the intertie schedules, in each interval where it is not 0. #}
{% macro scheduled_quantity(column) -%}
    select
        participant_id,
        intertie,
        trading_date,
        hour_ending,
        interval_number,
        {{ column }} as mw,
        source_file,
        source_line
    from {{ ref('stg_intertie_schedules') }}
    where {{ column }} > 0
{%- endmacro %}


{# Whose exports offset the guarantees of `row`, where `member` is its row in sharing_groups, if any. #}
{% macro offset_pool(row, member) -%}
    coalesce('group ' || {{ member }}.group_id, 'participant ' || {{ row }}.participant_id)
{%- endmacro %}


{# Above any minimum run-time. It keeps a mistyped year from filling memory with intervals. #}
{% macro longest_start_days() -%}
    31
{%- endmacro %}
