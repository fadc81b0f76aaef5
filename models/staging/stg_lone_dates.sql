with marks as (
    select
        given_date,
        row_count,
        0 as seasons_begun
    from {{ ref('stg_extract_days') }}
    {% for extract in ['stg_obligations', 'stg_transfers'] %}
    union all
    select
        {{ first_day_of_season('obligation_period') }} as given_date,
        0 as row_count,
        1 as seasons_begun
    from {{ ref(extract) }}
    {% endfor %}
),

days as (
    select
        given_date,
        sum(row_count) as row_count,
        sum(seasons_begun) as seasons_begun,
        -- No obligation period is longer, so no day of one that is held is ever far from its start.
        given_date > lag(given_date) over (order by given_date) + 184 as follows_a_gap
    from marks
    group by given_date
),

numbered as (
    select
        *,
        count(case when follows_a_gap then 1 end) over (order by given_date) as stretch
    from days
),

stretches as (
    select
        max(case when row_count > 0 then given_date end) as last_date,
        sum(seasons_begun) > 0 or count(*) > 3 or sum(row_count) = max(sum(row_count)) over () as is_believed
    from numbered
    group by stretch
),

rest as (
    select max(last_date) as last_date from stretches
    where is_believed
)

select
    extract_days.*,
    rest.last_date as rest_end_date
from {{ ref('stg_extract_days') }} as extract_days
inner join rest on extract_days.given_date > rest.last_date
