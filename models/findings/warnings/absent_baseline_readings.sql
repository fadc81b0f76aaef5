select
    {{ about('activations.billing_period', 'activations.resource_id', row='activations') }},
    'The baseline of ' || activations.resource_id || ' for ' || activations.trading_date
    || ' counts absent readings as 0. Meter-hours not complete: ' || count(*) || ', the first of them '
    || min_by(meters.meter_id, meters.reading_date || meters.meter_id) || ' on ' || min(meters.reading_date) || '.'
        as message,
    'Add the readings. variables.meter_consumption shows the meters that are not complete.' as fix
from {{ ref('assessed_activations') }} as activations
inner join {{ ref('meter_consumption') }} as meters
    on activations.resource_id = meters.resource_id and activations.trading_date = meters.trading_date
where
    not meters.is_complete
    and (meters.measured_date < activations.trading_date or meters.hour_ending < activations.first_hour)
group by
    activations.billing_period,
    activations.resource_id,
    activations.trading_date,
    activations.source_file,
    activations.source_line
