{# 2024-07-15 → '2024-07' #}
{% macro billing_period_of(date) -%}
    substr(cast({{ date }} as string), 1, 7)
{%- endmacro %}


{# '2024-07' → 2024-07-01 #}
{% macro first_day_of(billing_period) -%}
    cast({{ billing_period }} || '-01' as date)
{%- endmacro %}


{# '2024-winter' → 2024-11-01 #}
{% macro first_day_of_season(obligation_period) -%}
    cast(substr({{ obligation_period }}, 1, 5) || case when {{ obligation_period }} like '%summer' then '05-01' else '11-01' end as date)
{%- endmacro %}


{# 2025-01-15 → '2024-winter' #}
{% macro season_of(date) -%}
    (year({{ date }}) - case when month({{ date }}) < 5 then 1 else 0 end)
    || case when month({{ date }}) between 5 and 10 then '-summer' else '-winter' end
{%- endmacro %}


{# The last day of the last billing period that this run settles. #}
{% macro last_settled_date() -%}
    (select horizon.last_date from {{ ref('stg_horizon') }} as horizon)
{%- endmacro %}


{# The business day that is `days` business days after `date`; `date` itself if that is 0. #}
{% macro business_days_after(date, days) -%}
    (
        select min(later.trading_date)
        from {{ ref('calendar') }} as start
        inner join {{ ref('calendar') }} as later
            on later.trading_date between start.trading_date and start.trading_date + 366
        where start.trading_date = {{ date }} and later.business_day_number = start.business_day_number + {{ days }}
    )
{%- endmacro %}


{# The join condition of two rows about one resource in one hour. #}
{% macro same_hour(left, right) -%}
    {{ left }}.resource_id = {{ right }}.resource_id
    and {{ left }}.trading_date = {{ right }}.trading_date
    and {{ left }}.hour_ending = {{ right }}.hour_ending
{%- endmacro %}
