with missing as (
    select
        resource_id,
        trading_date,
        count(*) as missing_hours
    from {{ ref('resource_consumption') }}
    where is_activation_hour and is_missing
    group by all
),

activations as (
    select
        activations.*,
        missing.missing_hours,
        activations.last_hour - activations.first_hour + 1 as all_hours
    from {{ ref('assessed_activations') }} as activations
    inner join missing
        on activations.resource_id = missing.resource_id and activations.trading_date = missing.trading_date
),

gaps as (
    {{ gaps_in_words("used_for = 'activation'") }}
),

charged as (
    select distinct
        cadc.resource_id,
        cadc.trading_date
    from {{ ref('cadc') }} as cadc
    semi join {{ ref('activation_hours') }} as hours on {{ same_hour('cadc', 'hours') }} and hours.is_missing
    where cadc.outcome = 'failed'
)

select
    {{ about('activations.billing_period', 'activations.resource_id', row='activations') }},
    'Measurements are missing in ' || activations.missing_hours || ' of the ' || activations.all_hours || ' hours of '
    || activations.resource_id || '''s activation on ' || activations.trading_date || ': '
    || coalesce(gaps.words, 'it has no meter') || '. '
    || case
        when activations.kind = 'capacity_test' and (tests.delivered_mw is not null or tests.is_data_missing)
            then 'The test counts as capacity_tests gives it, but its charges cannot be shared by performance'
        when activations.kind = 'capacity_test'
            then
                if(tests.notice_date <= {{ last_settled_date() }}, 'So', 'Once it has its notice,')
                || ' the whole test counts as 0 MW'
                || if(resources.is_hdr and rules.minimum_obligation_mw > 0, ', and the obligation is forfeited', '')
        when activations.kind = 'dispatch_test' and rules.missing_hour_voids_dispatch_test
            then 'So the whole test counts as 0 MW, and is not paid'
        when activations.kind = 'market' then 'So each such hour counts as not performing'
        else 'So each such hour counts as not performing, and is not paid'
    end || if(charged.resource_id is null, '.', '. It also fails the dispatch.') as message,
    if(
        gaps.words is null,
        'Add its meters to contributors, or check the outages that leave them all out.',
        {{ mend_gaps() }}
    ) as fix
from activations
inner join {{ ref('stg_resources') }} as resources on activations.resource_id = resources.resource_id
inner join {{ ref('rules') }} as rules on activations.obligation_period = rules.obligation_period
left join gaps on activations.resource_id = gaps.resource_id and activations.trading_date = gaps.event_date
left join charged on activations.resource_id = charged.resource_id and activations.trading_date = charged.trading_date
left join {{ ref('stg_all_capacity_tests') }} as tests
    on activations.resource_id = tests.resource_id and activations.trading_date = tests.test_date
