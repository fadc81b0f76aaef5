-- On a baseline day that is not among the highest, a lower reading would change nothing.
with spikes as (
    select
        *,
        count(*) over (partition by resource_id, event_date, meter_id) as hours
    from {{ ref('assessed_exceptions') }}
    where kind = 'spike' and is_counted
    qualify row_number() over (
        partition by resource_id, event_date, meter_id order by kwh desc, trading_date asc, event_hour asc
    ) = 1
)

select
    {{ about('spikes.billing_period', 'spikes.resource_id', row='spikes', column='meter_id') }},
    'Meter ' || meter_id || ' read ' || {{ without_trailing_zeros('kwh') }} || ' kWh in ' || trading_date || ' hour '
    || hour_ending || ', where ' || {{ without_trailing_zeros('typical_kwh') }} || ' is typical'
    || if(hours > 1, ', and it has ' || hours || ' such hours in all', '') || '. That '
    || case used_for
        when 'activation' then 'lowers what counts as curtailed'
        when 'adjustment' then 'raises the in-day factor'
        else 'goes into the baseline'
    end || ' in the activation of ' || resource_id || ' on ' || event_date || '.' as message,
    'If it is wrong, give the right reading in meter_corrections. If it is right, accept this warning in '
    || 'accepted_findings.' as fix
from spikes
