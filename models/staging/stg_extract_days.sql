{{ config(materialized='table') }}

{#- What a participant did or was told. Prices, holidays and contracts may rightly run far ahead of it. -#}
{%- set dated_columns = [
    ('energy_offers', 'trading_date'),
    ('generator_capability', 'trading_date'),
    ('intertie_schedules', 'trading_date'),
    ('generator_starts', 'synchronized_at'),
    ('standing_offers', 'first_date'),
    ('standby_notices', 'trading_date'),
    ('dispatch_schedules', 'trading_date'),
    ('import_calls', 'trading_date'),
    ('activations', 'trading_date'),
    ('capacity_tests', 'test_date'),
    ('capacity_tests', 'notice_date'),
    ('buyouts', 'accepted_date'),
    ('overcommitments', 'determined_date'),
    ('registered_capability', 'billing_period'),
    ('data_failures', 'billing_period'),
    ('loads', 'billing_period'),
    ('market_totals', 'billing_period'),
    ('intertie_offers', 'trading_date'),
    ('generator_intervals', 'trading_date'),
    ('fuel_claims', 'determined_date'),
    ('withdrawals', 'trading_date'),
    ('market_amounts', 'trading_date'),
    ('non_hourly_amounts', 'billing_period'),
] %}

{% for extract, column in dated_columns %}
{%- set day = first_day_of(column) if column == 'billing_period' else 'cast(' ~ column ~ ' as date)' %}
select
    '{{ extract }}' as extract_name,
    '{{ column }}' as column_name,
    {{ day }} as given_date,
    source_file,
    min(source_line) as source_line,
    count(*) as row_count
from {{ source('raw', extract) }}
{%- if extract == 'generator_capability' %}
where
    delivery_point in (
        select points.delivery_point from {{ ref('stg_delivery_points') }} as points
        where points.resource_type = 'generation'
    )
{%- elif column == 'notice_date' %}
where notice_date is not null
{%- endif %}
group by {{ day }}, source_file
{% if not loop.last %}union all{% endif %}
{% endfor %}
