select
    {{ about('billing_period', 'resource_id', value='participant_id') }},
    message,
    'Confirm that day with the IESO. To let it stand, add a row to disputes with the status accepted.' as fix
from {{ ref('undisputed_differences') }}
where has_passed
