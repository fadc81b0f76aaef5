with first_transfers as (
    select
        *,
        row_number() over (partition by resource_id, obligation_period order by effective_date, source_id) as turn
    from {{ ref('capacity_movements') }}
    where kind = 'transfer_in' and mw > 0
)

select
    {{ about(
        'months.billing_period', 'months.resource_id', row='transfers', column='to_resource_id',
        value='months.resource_id'
    ) }},
    months.resource_id || ' holds only transferred capacity in ' || months.obligation_period
    || ' and has no de-rating factor, so its cleared ICAP is taken to be its UCAP. That makes a capacity test easier '
    || 'to pass, and lets it earn no true-up.' as message,
    'Give it a row in obligations with a cleared_ucap_mw of 0 and its derate_factor, which may be 1.' as fix
from {{ ref('obligated_months') }} as months
inner join {{ ref('stg_resources') }} as resources on months.resource_id = resources.resource_id
inner join first_transfers as transfers
    on months.resource_id = transfers.resource_id and months.obligation_period = transfers.obligation_period
left join {{ ref('stg_obligations') }} as own
    on months.resource_id = own.resource_id and months.obligation_period = own.obligation_period
where
    transfers.turn = 1
    and not (resources.is_hdr or resources.resource_type = 'system_import')
    and coalesce(own.cleared_ucap_mw, 0) = 0
    and own.derate_factor is null
