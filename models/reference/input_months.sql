{{ config(materialized='ephemeral') }}

with obligation_periods as (
    select obligation_period from {{ ref('stg_obligations') }}
    union
    select obligation_period from {{ ref('stg_transfers') }}
    union
    select obligation_period from {{ ref('stg_buyouts') }}
)

select {{ billing_period_of(first_day_of_season('obligation_period')) }} as billing_period from obligation_periods
union
select {{ billing_period_of('accepted_date') }} as billing_period from {{ ref('stg_buyouts') }}
union
select billing_period from {{ ref('stg_loads') }}
union
select {{ billing_period_of('min(trading_date)') }} as billing_period from {{ ref('stg_intertie_schedules') }}
union
select billing_period from {{ ref('stg_generator_starts') }}
where is_settled
union
{% for extract in ['fuel_claims', 'withdrawals', 'market_amounts', 'non_hourly_amounts'] %}
select billing_period from {{ ref('stg_' ~ extract) }}
union
{% endfor %}
select billing_period from {{ source('ledger', 'statements') }}
union
select through as billing_period from {{ ref('stg_horizon') }}
