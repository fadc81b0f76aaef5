select
    activations.resource_id,
    activations.trading_date,
    hours.hour_ending,
    activations.billing_period,
    cco.participant_id,
    activations.resource_type,
    activations.kind,
    cco.mw as cco_mw,
    cicap.mw as cicap_mw,
    {{ least_delivery(test_threshold('resources.is_hdr') ~ ' * cicap.mw') }} as pass_mw,
    case when resources.is_hdr then {{ least_delivery('rules.shortfall_threshold * cco.mw') }} end as shortfall_mw,
    {{ baseline_range('standard.total_mwh', 'standard.days_averaged', 3) }}
from {{ ref('measured_activations') }} as activations
inner join {{ ref('measured_hours') }} as hours
    on activations.resource_id = hours.resource_id and activations.trading_date = hours.trading_date
inner join {{ ref('stg_resources') }} as resources on activations.resource_id = resources.resource_id
inner join {{ ref('daily_cco') }} as cco
    on activations.resource_id = cco.resource_id and activations.trading_date = cco.trading_date
inner join {{ ref('cicap') }} as cicap
    on activations.resource_id = cicap.resource_id and activations.trading_date = cicap.trading_date
inner join {{ ref('rules') }} as rules on activations.obligation_period = rules.obligation_period
-- A residential baseline comes from the day's own control group, so nothing is known of it beforehand.
left join {{ ref('standard_baseline') }} as standard
    on {{ same_hour('hours', 'standard') }} and standard.resource_type = 'hdr_ci'
where hours.is_activation_hour and cco.mw > 0
