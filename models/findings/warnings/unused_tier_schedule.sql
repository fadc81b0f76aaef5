with schedules as (
    select
        tier_schedule,
        count(*) as tiers,
        min_by(source_file, from_ratio) as source_file,
        min_by(source_line, from_ratio) as source_line
    from {{ ref('stg_performance_tiers') }}
    group by tier_schedule
),

used as (
    select distinct tier_schedule from {{ ref('stg_contributor_terms') }}
    where tier_schedule is not null
),

-- Whole schedules may well be named alike. A lone tier is likelier to be a slip.
unused as (
    select
        schedules.tier_schedule,
        schedules.source_file,
        schedules.source_line,
        min(used.tier_schedule) as similar_name
    from schedules
    left join used
        on
            {{ name_skeleton('schedules.tier_schedule') }} = {{ name_skeleton('used.tier_schedule') }}
            or (schedules.tiers = 1 and levenshtein(lower(schedules.tier_schedule), lower(used.tier_schedule)) <= 2)
    where schedules.tier_schedule not in (select named.tier_schedule from used as named)
    group by all
)

select
    case when similar_name is null then 'info' else 'warning' end as severity,
    {{ about(row='unused', column='tier_schedule') }},
    'No terms name this schedule, so its tiers are not used' || coalesce(', but it looks like ' || similar_name, '')
    || '.' as message,
    'If they belong to another schedule, spell it the same way on every row.' as fix
from unused
