with span as (
    select
        year({{ first_day_of('min(billing_period)') }}) as first_year,
        year({{ first_day_of('max(billing_period)') }}) as last_year
    from {{ ref('input_months') }}
),

-- A year on either side leaves room for baselines that look back and deadlines that look ahead.
years as (
    select years.n as start_year
    from {{ integers(1990, 2110) }} as years
    inner join span on years.n between span.first_year - 1 and span.last_year + 1
)

{{ seasons_of('years') }}
