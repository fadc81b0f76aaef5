{# Whether `run` is one that the rules require after the day-ahead run of `resource`. #}
{% macro maintains_offer(run, resource) -%}
    case
        when {{ resource }}.is_bidder or {{ resource }}.resource_type = 'storage' then {{ run }}.stage = 'real_time'
        else {{ run }}.stage <> 'day_ahead'
    end
{%- endmacro %}
