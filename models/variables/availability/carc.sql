with months as (
    select distinct
        resource_id,
        billing_period
    from {{ ref('held_capacity') }}
),

registrations as (
    select
        *,
        lead(billing_period, 1, '9999-12') over (partition by resource_id order by billing_period) as next_period
    from {{ ref('stg_registered_capability') }}
)

select
    months.resource_id,
    months.billing_period,
    cast(registrations.mw as decimal(20, 3)) as mw,
    registrations.source_file,
    registrations.source_line
from months
inner join registrations
    on
        months.resource_id = registrations.resource_id
        and months.billing_period >= registrations.billing_period
        and months.billing_period < registrations.next_period
