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
    imports.paid_amount
from {{ ref('import_guarantees') }} as imports
where
    imports.paid_amount > 0
    and not (imports.is_binding and imports.has_pdr_dqsi)
    and exists (
        select 1 from {{ ref('mqsw') }} as exports
        where
            exports.pool = imports.pool
            and exports.trading_date = imports.trading_date
            and exports.hour_ending = imports.hour_ending
    )
