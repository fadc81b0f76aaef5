select
    {{ about(row='terms', column='tier_schedule') }},
    'performance_tiers has no schedule of this name.' as message,
    'Add its tiers there, or spell it as they do.'
    || {{ nearest_name('terms.tier_schedule', ref('stg_performance_tiers'), 'tier_schedule') }} as fix
from {{ ref('stg_contributor_terms') }} as terms
where
    terms.tier_schedule is not null
    and terms.tier_schedule not in (select tiers.tier_schedule from {{ ref('stg_performance_tiers') }} as tiers)
