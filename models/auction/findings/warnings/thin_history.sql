with seasons as (
    select
        obligation_period,
        4 * count(*) as peak_hours
    from {{ ref('auction_calendar') }}
    group by all
)

select
    {{ about('requests.obligation_period', 'requests.resource_id', row='requests') }},
    'The UCAP of ' || requests.resource_id || ' in ' || requests.obligation_period || ' rests on '
    || derated.history_hours || ' peak hour(s), less than half of the ' || seasons.peak_hours || ' in '
    || requests.last_completed_period || '.' as message,
    'Add the rest of its ' || if(requests.method = 'bids', 'day-ahead bids', 'production_history')
    || ', with ontario_demand for the same days, or give derate_factor.' as fix
from {{ ref('qualification_inputs') }} as requests
inner join {{ ref('derated_capacity') }} as derated
    on requests.obligation_period = derated.obligation_period and requests.resource_id = derated.resource_id
inner join seasons on requests.last_completed_period = seasons.obligation_period
where requests.exclusion is null and 2 * derated.history_hours < seasons.peak_hours
