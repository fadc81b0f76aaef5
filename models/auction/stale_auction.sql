{{ config(materialized='ephemeral') }}

select
    {{ about('requests.obligation_period', 'requests.resource_id') }},
    'The auction of ' || requests.obligation_period || ' qualified ' || requests.resource_id
    || ' before its capacity test of ' || requests.last_completed_period
    || ' was settled as it now stands, so its PAF and the awards may be out of date.' as message,
    'Use `capsettle auction` again.' as fix
from {{ ref('qualification_inputs') }} as requests
left join {{ ref('settled_tests') }} as used
    on requests.last_completed_period = used.obligation_period and requests.resource_id = used.resource_id
left join {{ ref('latest_tests') }} as latest
    on requests.last_completed_period = latest.obligation_period and requests.resource_id = latest.resource_id
where
    -- A request's own figures outrank the settled ones.
    (requests.previous_cleared_icap_mw is null and used.cicap_mw is distinct from latest.cicap_mw)
    or (requests.previous_delivered_mw is null and used.delivered_mw is distinct from latest.delivered_mw)
    or (
        coalesce(requests.previous_cleared_icap_mw, requests.previous_delivered_mw) is null
        and used.is_failed is distinct from latest.is_failed
    )
