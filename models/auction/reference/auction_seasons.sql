with named as (
    {% for extract in ['qualification_requests', 'parameters', 'offers', 'transfer_requests'] %}
    select {{ start_year_of('obligation_period') }} as start_year from {{ ref('stg_auction_' ~ extract) }}
    {% if not loop.last %}union{% endif %}
    {% endfor %}
),

-- Ten winters of history reach back eleven years.
years as (
    select distinct named.start_year - back.n as start_year
    from named
    cross join {{ integers(0, 11) }} as back
)

{{ seasons_of('years') }}
