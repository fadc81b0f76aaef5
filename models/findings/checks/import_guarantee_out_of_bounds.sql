select
    {{ about('billing_period', 'resource_id') }},
    'The guarantees of ' || participant_id || ' at ' || resource_id || ' in hour ' || hour_ending || ' of '
    || trading_date || ' number ' || count_if(charge <> 'IOG_OFFSET') || ', and come to ' || sum(amount)
    || ' after the offset.' as message,
    {{ product_fault() }} as fix
from {{ ref('settlement_lines') }}
where charge in ('RT_IOG', 'DA_IOG', 'IOG_OFFSET')
group by billing_period, participant_id, resource_id, trading_date, hour_ending
having count_if(charge <> 'IOG_OFFSET') <> 1 or sum(amount) < 0
