with dead as (
    select *
    from {{ ref('assessed_exceptions') }}
    where kind = 'dead'
    qualify row_number() over (
        partition by resource_id, event_date, meter_id order by used_for, trading_date, hour_ending
    ) = 1
)

select
    {{ about('dead.billing_period', 'dead.resource_id', row='dead', column='meter_id') }},
    'Meter ' || meter_id || ' reads 0 in every adjustment and activation hour of ' || resource_id || ' on '
    || event_date || ', where ' || {{ without_trailing_zeros('typical_kwh') }} || ' kWh is typical of hour '
    || hour_ending || '. That lowers the in-day factor, and counts as curtailing all its load.' as message,
    'If the meter failed, give the right readings in meter_corrections. If the site was out and the IESO was told, '
    || 'add that to contributor_outages: only a valid outage leaves it out. '
    || 'Otherwise accept this warning in accepted_findings.' as fix
from dead
