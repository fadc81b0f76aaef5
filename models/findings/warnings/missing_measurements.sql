select
    {{ about('activations.billing_period', 'activations.resource_id', row='activations') }},
    'Measurements are missing in ' || count(*) || ' of the '
    || max(activations.last_hour - activations.first_hour + 1) || ' hours of ' || activations.resource_id
    || '''s activation on ' || activations.trading_date || ', which counts as not performing.' as message,
    'Add the readings. variables.meter_consumption shows the meters that are not complete.' as fix
from {{ ref('assessed_activations') }} as activations
inner join {{ ref('resource_consumption') }} as hours
    on activations.resource_id = hours.resource_id and activations.trading_date = hours.trading_date
where hours.is_activation_hour and hours.is_missing
group by
    activations.billing_period,
    activations.resource_id,
    activations.trading_date,
    activations.source_file,
    activations.source_line
