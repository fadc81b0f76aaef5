select
    resource_id,
    trading_date,
    hour_ending,
    {{ billing_period_of('trading_date') }} as billing_period,
    called_mw,
    scheduled_mw,
    injected_mw,
    is_excused,
    not is_excused and least(scheduled_mw, injected_mw) < called_mw as is_failed,
    source_file,
    source_line
from {{ ref('stg_import_calls') }}
