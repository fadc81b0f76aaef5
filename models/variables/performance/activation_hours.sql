select
    activations.resource_id,
    activations.trading_date,
    curtailment.hour_ending,
    activations.billing_period,
    activations.obligation_period,
    cco.participant_id,
    activations.resource_type,
    activations.kind,
    activations.is_excused,
    cco.mw as cco_mw,
    curtailment.baseline_mwh,
    curtailment.mwh as curtailed_mwh,
    curtailment.is_missing,
    activations.source_file,
    activations.source_line,
    rules.missing_hour_voids_dispatch_test
    and activations.kind = 'dispatch_test'
    and bool_or(curtailment.is_missing) over (partition by activations.resource_id, activations.trading_date)
        as is_void
from {{ ref('measured_activations') }} as activations
inner join {{ ref('curtailment') }} as curtailment
    on activations.resource_id = curtailment.resource_id and activations.trading_date = curtailment.trading_date
inner join {{ ref('daily_cco') }} as cco
    on activations.resource_id = cco.resource_id and activations.trading_date = cco.trading_date
inner join {{ ref('rules') }} as rules on activations.obligation_period = rules.obligation_period
where cco.mw > 0
