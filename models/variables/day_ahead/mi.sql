select
    imports.participant_id,
    imports.intertie,
    imports.trading_date,
    imports.hour_ending,
    imports.pool,
    cast(
        row_number() over (
            partition by imports.pool, imports.trading_date, imports.hour_ending
            order by imports.paid_amount, imports.participant_id, imports.intertie
        ) as integer
    ) as offset_order,
    imports.paid_stage,
    imports.paid_amount,
    months.obligation_period,
    imports.is_binding and imports.has_pdr_dqsi as is_binding
from {{ ref('import_guarantees') }} as imports
inner join {{ ref('settled_months') }} as months on imports.billing_period = months.billing_period
inner join {{ ref('rules') }} as rules on months.obligation_period = rules.obligation_period
where
    imports.paid_amount > 0
    and not (
        imports.is_binding and imports.has_pdr_dqsi
        and (imports.paid_stage = 'day_ahead' or rules.binding_import_keeps_rt_iog)
    )
    and exists (
        select 1 from {{ ref('mqsw') }} as exports
        where
            exports.pool = imports.pool
            and exports.trading_date = imports.trading_date
            and exports.hour_ending = imports.hour_ending
    )
