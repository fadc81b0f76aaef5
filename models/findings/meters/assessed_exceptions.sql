select
    exceptions.*,
    activations.billing_period
from {{ ref('event_exceptions') }} as exceptions
inner join {{ ref('assessed_activations') }} as activations
    on exceptions.resource_id = activations.resource_id and exceptions.event_date = activations.trading_date
