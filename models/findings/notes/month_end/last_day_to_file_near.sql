select
    {{ about('billing_period', 'resource_id', value='participant_id') }},
    message,
    'Draft a notice with `capsettle reconcile --dispute`, and add its row to disputes.' as fix
from {{ ref('undisputed_differences') }}
where is_near and not has_passed
