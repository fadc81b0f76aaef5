with gaps as (
    {{ gaps_in_words("used_for <> 'activation'") }}
)

select
    {{ about('activations.billing_period', 'activations.resource_id', row='activations') }},
    'The baseline of ' || activations.resource_id || ' for ' || activations.trading_date
    || ' counts absent readings as 0: ' || gaps.words || '. '
    || if(activations.resource_type = 'hdr_ci', 'That can lower the baseline', 'That moves the baseline')
    || ', and with it what counts as curtailed'
    || if(activations.kind = 'capacity_test', ' in the capacity test.', '.') as message,
    {{ mend_gaps() }} as fix
from {{ ref('assessed_activations') }} as activations
inner join gaps on activations.resource_id = gaps.resource_id and activations.trading_date = gaps.event_date
