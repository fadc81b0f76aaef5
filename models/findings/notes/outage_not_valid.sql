select
    {{ about('activations.billing_period', 'activations.resource_id', row='outages', column='meter_id') }},
    'This outage does not leave meter ' || meters.meter_id || ' out of the activation of ' || activations.trading_date
    || ', so its readings count as they stand. A valid one starts at most ' || rules.outage_max_days
    || ' days before that day, ends from ' || rules.outage_end_hours || ' h before the activation to its end, and is '
    || 'notified within ' || rules.outage_notice_days || ' business days.' as message,
    'Check its times against the notice to the IESO. A site that was out counts as curtailing all its load.' as fix
from {{ ref('assessed_activations') }} as activations
inner join {{ ref('rules') }} as rules on activations.obligation_period = rules.obligation_period
inner join {{ ref('activation_meters') }} as meters
    on activations.resource_id = meters.resource_id and activations.trading_date = meters.trading_date
inner join {{ ref('stg_contributor_outages') }} as outages
    on
        meters.meter_id = outages.meter_id
        and outages.started_at < {{ plus_hours('activations.trading_date', 'activations.last_hour') }}
        and outages.ended_at > {{ plus_hours(
            'activations.trading_date', 'activations.first_hour - 1 - rules.adjustment_gap_hours - rules.adjustment_hours'
        ) }}
where not meters.is_on_outage and activations.resource_type in ('hdr_ci', 'hdr_residential')
