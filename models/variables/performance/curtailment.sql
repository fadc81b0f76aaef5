select
    baseline.resource_id,
    baseline.trading_date,
    baseline.hour_ending,
    baseline.mwh as baseline_mwh,
    actual.mwh as consumption_mwh,
    actual.is_missing,
    cast(baseline.mwh - actual.mwh as decimal(20, 6)) as mwh
from {{ ref('baseline') }} as baseline
inner join {{ ref('resource_consumption') }} as actual
    on
        baseline.resource_id = actual.resource_id
        and baseline.trading_date = actual.trading_date
        and baseline.hour_ending = actual.hour_ending
where actual.is_activation_hour
