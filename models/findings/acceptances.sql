with found as (
    select distinct
        listed.code,
        {{ accepted_period('listed') }} as billing_period,
        listed.resource_id
    from {{ ref('acceptable_findings') }} as listed
    where listed.severity = 'warning'
)

select
    found.code,
    found.billing_period,
    found.resource_id,
    accepted.reason,
    accepted.source_file,
    accepted.source_line,
    row_number() over (
        partition by found.code, found.billing_period, found.resource_id
        order by
            accepted.resource_id nulls last,
            accepted.billing_period nulls last,
            accepted.source_file,
            accepted.source_line
    ) = 1 as is_narrowest
from found
inner join {{ ref('stg_accepted_findings') }} as accepted
    on
        found.code = accepted.code
        and (accepted.billing_period is null or found.billing_period = accepted.billing_period)
        -- To accept every lone date would hide each later slip.
        and (accepted.billing_period is not null or found.code <> 'lone_date')
        and (accepted.resource_id is null or found.resource_id = accepted.resource_id)
