select
    {{ about('limits.obligation_period', row='limits', column='area') }},
    limits.area || ' is no resource''s zone, group or interface, so its limit holds nothing.' as message,
    if(
        lower(limits.area) = 'ontario',
        'Give the limits on all Ontario in auction_parameters.',
        'Correct the name, or give it in resources or zone_groups.'
    )
    || {{ nearest_name('limits.area', ref('auction_areas'), 'area') }} as fix
from {{ ref('capacity_limits') }} as limits
anti join {{ ref('auction_areas') }} as areas on limits.area = areas.area
where limits.kind <> 'import'

union

select
    {{ about(row='groups', column='zone') }},
    'No resource lies in ' || groups.zone || ', and it is none of Ontario''s zones.' as message,
    'Correct the name.' || {{ nearest_name('groups.zone', ref('ontario_zones'), 'zone') }} as fix
from {{ ref('stg_auction_zone_groups') }} as groups
anti join {{ ref('auction_resources') }} as resources on groups.zone = resources.zone
anti join {{ ref('ontario_zones') }} as zones on groups.zone = zones.zone

union

select
    {{ about('reductions.obligation_period', row='reductions', column='participant_id') }},
    reductions.participant_id || ' has no resource, so its reduction is not used.' as message,
    'Correct the name.' || {{ nearest_name('reductions.participant_id', ref('auction_resources'), 'participant_id') }}
        as fix
from {{ ref('stg_auction_prudential_reductions') }} as reductions
anti join {{ ref('auction_resources') }} as resources on reductions.participant_id = resources.participant_id
