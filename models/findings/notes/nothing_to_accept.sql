select
    {{ about('accepted.billing_period', 'accepted.resource_id', row='accepted', column='code') }},
    'This row accepts nothing: no warning of this run has its code, month and resource.' as message,
    'Remove it if its warning is gone. ' || case accepted.code
        when 'lone_date' then 'A lone date needs its own month, and no resource.'
        else 'Leave the month or the resource blank where the warning names none.'
    end as fix
from {{ ref('stg_accepted_findings') }} as accepted
where not exists (
    select 1 from {{ ref('acceptances') }} as acceptances
    where acceptances.source_file = accepted.source_file and acceptances.source_line = accepted.source_line
)
