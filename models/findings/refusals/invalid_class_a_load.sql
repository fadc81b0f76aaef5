select
    {{ about('loads.billing_period', 'loads.delivery_point', row='loads', column='peak_demand_factor') }},
    'A Class A load''s uplift cannot be settled without its peak demand factor.' as message,
    'Give the factor, or correct load_class.' as fix
from {{ ref('stg_loads') }} as loads
where loads.load_class = 'a' and loads.peak_demand_factor is null

union all

select
    {{ about('loads.billing_period', 'loads.delivery_point', row='loads', column='class_a_days') }},
    loads.billing_period || ' has only ' || loads.month_days || ' days.' as message,
    'Correct it, or leave it blank for the whole month.' as fix
from {{ ref('stg_loads') }} as loads
where loads.load_class = 'a' and loads.class_a_days > loads.month_days
