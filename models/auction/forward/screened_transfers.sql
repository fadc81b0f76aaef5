-- The rules that no other request bears on.
select
    requests.*,
    case
        when requests.from_resource_id = requests.to_resource_id then 'same_resource'
        when requests.requested_at >= requests.first_date then 'too_late'
        when not requests.is_consented and requests.from_participant_id <> requests.to_participant_id
            then 'no_consent'
        when rules.transfers_like_for_like and requests.is_from_virtual <> requests.is_to_virtual
            then 'not_like_for_like'
        when requests.mw % 0.1 <> 0 then 'quantity_step'
        when awards.is_contingent then 'contingent_obligation'
        when exists (
            select 1 from {{ ref('transfer_effects') }} as effects
            where effects.transfer_id = requests.transfer_id and effects.is_priced_up and effects.change_mw < 0
        ) then 'priced_up_by_minimum'
        when requests.from_zone <> requests.to_zone and exists (
            select 1 from {{ ref('auction_buyouts') }} as buyouts
            inner join {{ ref('auction_resources') }} as resources on buyouts.resource_id = resources.resource_id
            where
                buyouts.obligation_period = requests.obligation_period
                and buyouts.accepted_date <= requests.requested_at::date
                and resources.participant_id = requests.to_participant_id
                and resources.zone = requests.to_zone
        ) then 'zone_left_earlier'
    end as broken_rule
from {{ ref('queued_transfers') }} as requests
inner join {{ ref('auction_rules') }} as rules on requests.obligation_period = rules.obligation_period
left join {{ ref('auction_awards') }} as awards
    on requests.obligation_period = awards.obligation_period and requests.from_resource_id = awards.resource_id
