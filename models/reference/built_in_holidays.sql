{{ config(materialized='ephemeral') }}

with years as (
    select cast(year(first_date) as integer) as holiday_year from {{ ref('obligation_periods') }}
    union
    select cast(year(last_date) as integer) as holiday_year from {{ ref('obligation_periods') }}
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
