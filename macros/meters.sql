{# A standard baseline from its days' total, and the least and the most that the in-day factor can make of it. #}
{% macro baseline_range(total, days, places) -%}
    {{ divide_round(total, days, places) }} as standard_mwh,
    {{ divide_round(total ~ ' * in_day_factor_min', days, places) }} as lowest_baseline_mwh,
    {{ divide_round(total ~ ' * in_day_factor_max', days, places) }} as highest_baseline_mwh
{%- endmacro %}


{# Twice the median of a sorted list of `count` values. In an odd count the two are one and the same. #}
{% macro middle_two(values, count) -%}
    (
        list_extract({{ values }}, {{ quotient(count ~ ' + 1', 2) }})
        + list_extract({{ values }}, {{ quotient(count, 2) }} + 1)
    )
{%- endmacro %}


{# An interval's bit in a set of them. Bit 0 is the whole hour. #}
{% macro interval_bit(interval) -%}
    (1 << coalesce({{ interval }}, 0))
{%- endmacro %}


{# For each event, the first few meters and hours of its gaps that meet `condition`, as `words`. #}
{% macro gaps_in_words(condition) -%}
    {%- set shown = 3 -%}
    with hours as (
        select distinct resource_id, event_date, meter_id, trading_date, hour_ending, intervals_read
        from {{ ref('event_exceptions') }}
        where kind = 'gap' and {{ condition }}
    ),

    days as (
        select
            resource_id,
            event_date,
            count(*) as hours,
            'meter ' || meter_id || ' lacks ' || if(sum(intervals_read) > 0, 'all or part of ', '')
            || if(count(*) > 1, 'hours ', 'hour ') || string_agg(cast(hour_ending as string), ', ' order by hour_ending)
            || if(trading_date = event_date, '', ' of ' || trading_date) as words,
            row_number() over (partition by resource_id, event_date order by trading_date desc, meter_id) as place
        from hours
        group by resource_id, event_date, meter_id, trading_date
    )

    select
        resource_id,
        event_date,
        string_agg(words, '; ' order by place) filter (where place <= {{ shown }})
        || coalesce('; and ' || sum(hours) filter (where place > {{ shown }}) || ' more in marts.meter_exceptions', '')
            as words
    from days
    group by resource_id, event_date
{%- endmacro %}


{% macro mend_gaps() -%}
    'Add the readings. If none will come, `capsettle event` shows what rests on the gaps, and can write estimates.'
{%- endmacro %}
