{# Settlement and the auction each build a calendar from their own extracts, by these macros. #}

{# Both obligation periods of each `start_year` in `years`. #}
{% macro seasons_of(years) -%}
    select
        start_year || '-summer' as obligation_period,
        'summer' as season,
        make_date(start_year, 5, 1) as first_date,
        make_date(start_year, 10, 31) as last_date,
        start_year || '-10' as last_billing_period
    from {{ years }}

    union all

    select
        start_year || '-winter' as obligation_period,
        'winter' as season,
        make_date(start_year, 11, 1) as first_date,
        make_date(start_year + 1, 4, 30) as last_date,
        (start_year + 1) || '-04' as last_billing_period
    from {{ years }}
{%- endmacro %}


{# The built-in holidays of the years that `periods` touches. #}
{% macro holidays_by_rule(periods) -%}
    with years as (
        select cast(year(first_date) as integer) as holiday_year from {{ periods }}
        union
        select cast(year(last_date) as integer) as holiday_year from {{ periods }}
    ),

    -- Gauss's rule for 1900 to 2099: the paschal full moon is 21 March plus these days, and never after 18 April.
    lunar_cycle as (
        select
            holiday_year,
            (19 * (holiday_year % 19) + 24) % 30 as moon_days
        from years
    ),

    full_moons as (
        select
            holiday_year,
            make_date(holiday_year, 3, 21) + case when moon_days >= 28 then moon_days - 1 else moon_days end as full_moon
        from lunar_cycle
    ),

    earliest_dates as (
        select
            rules.holiday_name,
            rules.is_assumed,
            rules.on_weekday,
            coalesce(
                make_date(moons.holiday_year, rules.earliest_month, rules.earliest_day),
                moons.full_moon + (7 - {{ iso_weekday('moons.full_moon') }} % 7) + rules.days_after_easter
            ) as earliest_date
        from full_moons as moons
        inner join {{ ref('holiday_rules') }} as rules on moons.holiday_year >= coalesce(rules.first_year, 0)
    ),

    nominal_dates as (
        select
            holiday_name,
            is_assumed,
            earliest_date + coalesce((on_weekday + 7 - {{ iso_weekday('earliest_date') }}) % 7, 0) as nominal_date
        from earliest_dates
    ),

    weekdays as (
        select
            *,
            nominal_date + case {{ iso_weekday('nominal_date') }} when 6 then 2 when 7 then 1 else 0 end as weekday_date
        from nominal_dates
    )

    -- Christmas and Boxing Day can claim the same Monday: one that did not have to move keeps it.
    select
        holiday_name,
        is_assumed or weekday_date <> nominal_date as is_assumed,
        weekday_date + cast(
            row_number() over (partition by weekday_date order by weekday_date <> nominal_date, nominal_date) - 1
            as integer
        ) as holiday_date
    from weekdays
{%- endmacro %}


{# Each day of `periods`. `own_holidays` replace `built_in_holidays` in each year that they mention. #}
{% macro calendar_of(periods, rules, own_holidays, built_in_holidays) -%}
    with holidays as (
        select
            holiday_date,
            'Listed in the holidays extract' as holiday_name
        from {{ own_holidays }}

        union all

        select
            built_in.holiday_date,
            built_in.holiday_name
        from {{ built_in_holidays }} as built_in
        where year(built_in.holiday_date) not in (select year(own.holiday_date) from {{ own_holidays }} as own)
    ),

    days as (
        select
            periods.obligation_period,
            periods.first_date + offsets.n as trading_date,
            case periods.season when 'summer' then rules.summer_window_first_hour else rules.winter_window_first_hour end
                as first_window_hour,
            case periods.season when 'summer' then rules.summer_window_last_hour else rules.winter_window_last_hour end
                as last_window_hour
        from {{ periods }} as periods
        inner join {{ rules }} as rules on periods.obligation_period = rules.obligation_period
        inner join {{ integers(0, 183) }} as offsets on periods.first_date + offsets.n <= periods.last_date
    ),

    business_days as (
        select
            days.*,
            holidays.holiday_name,
            {{ iso_weekday('days.trading_date') }} <= 5 and holidays.holiday_date is null as is_business_day
        from days
        left join holidays on days.trading_date = holidays.holiday_date
    )

    select
        trading_date,
        {{ billing_period_of('trading_date') }} as billing_period,
        obligation_period,
        holiday_name,
        is_business_day,
        cast(count_if(is_business_day) over (order by trading_date) as integer) as business_day_number,
        case when is_business_day then first_window_hour end as first_window_hour,
        case when is_business_day then last_window_hour end as last_window_hour,
        case when is_business_day then last_window_hour - first_window_hour + 1 else 0 end as window_hours
    from business_days
{%- endmacro %}
