select
    exports.participant_id,
    exports.intertie,
    exports.trading_date,
    exports.hour_ending,
    exports.interval_number,
    {{ offset_pool('exports', 'members') }} as pool,
    exports.mqsw_mw as mw,
    exports.source_file,
    exports.source_line
from {{ ref('stg_intertie_schedules') }} as exports
left join {{ ref('stg_sharing_groups') }} as members on exports.participant_id = members.participant_id
where exports.mqsw_mw > 0
