{{ config(materialized='ephemeral') }}

select
    requests.*,
    row_number() over (
        partition by requests.obligation_period order by requests.requested_at, requests.transfer_id
    ) as turn,
    {%- for side in ['from', 'to'] %}
    {{ side }}_side.participant_id as {{ side }}_participant_id,
    {{ side }}_side.zone as {{ side }}_zone,
    {{ side }}_side.is_virtual as is_{{ side }}_virtual,
    {%- endfor %}
    seasons.first_date
from {{ ref('stg_auction_transfer_requests') }} as requests
semi join {{ ref('auction_results') }} as results on requests.obligation_period = results.obligation_period
inner join {{ ref('auction_seasons') }} as seasons on requests.obligation_period = seasons.obligation_period
inner join {{ ref('auction_resources') }} as from_side on requests.from_resource_id = from_side.resource_id
inner join {{ ref('auction_resources') }} as to_side on requests.to_resource_id = to_side.resource_id
