select production.*
from {{ source('raw_auction', 'production_history') }} as production
inner join {{ source('raw_auction', 'files') }} as files on production.source_file = files.path
where files.is_report
