with found as (
    select * from {{ ref('refusals') }}
    union all
    select * from {{ ref('failed_checks') }}
    union all
    select * from {{ ref('acceptable_findings') }}
    union all
    {{ findings_of('info', 'notes') }}
    union all
    select * from {{ ref('statement_findings') }}
    union all
    select * from {{ ref('invoice_findings') }}
    union all
    select * from {{ ref('dispute_findings') }}
)

select
    found.*,
    acceptances.reason as accepted_reason
from found
left join {{ ref('acceptances') }} as acceptances
    on
        found.code = acceptances.code
        and {{ accepted_period('found') }} is not distinct from acceptances.billing_period
        and found.resource_id is not distinct from acceptances.resource_id
        and found.severity = 'warning'
        and acceptances.is_narrowest
