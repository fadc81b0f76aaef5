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
        stretch,
        max(case when row_count > 0 then given_date end) as last_date,
        sum(row_count) as row_count,
        sum(seasons_begun) > 0 as has_obligation,
        sum(seasons_begun) > 0 or count(*) > 3 as is_founded,
        {{ billing_period_of('min(given_date)') }} as first_period
    from numbered
    group by stretch
),

rest as (
    select stretches.last_date
    from stretches
    where stretches.row_count > 0
    order by
        stretches.is_founded desc,
        stretches.first_period > (select max(clock.current_period) from {{ ref('stg_clock') }} as clock),
        case when stretches.is_founded then 0 else stretches.row_count end desc,
        stretches.last_date desc
    limit 1
)

select
    extract_days.*,
    rest.last_date as rest_end_date
from {{ ref('stg_extract_days') }} as extract_days
inner join rest on extract_days.given_date > rest.last_date
inner join numbered on extract_days.given_date = numbered.given_date
inner join stretches on numbered.stretch = stretches.stretch
-- What holds from its date on is rightly entered ahead of its season.
where not (
    (extract_days.extract_name in ('standing_offers', 'registered_capability') and stretches.has_obligation)
    or (
        extract_days.extract_name = 'standing_offers'
        and substr(cast(extract_days.given_date as string), 6) in ('05-01', '11-01')
    )
)
