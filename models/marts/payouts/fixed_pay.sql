with months as (
    select
        days.billing_period,
        days.obligation_period,
        resources.participant_id,
        days.resource_id,
        days.meter_id,
        days.terms_date,
        terms.customer_id,
        terms.nominated_mw,
        terms.rate_per_mw_day,
        terms.tier_schedule,
        days.first_date,
        days.last_date,
        days.obligated_days as days,
        terms.source_file,
        terms.source_line
    from {{ ref('term_days') }} as days
    inner join {{ ref('stg_resources') }} as resources on days.resource_id = resources.resource_id
    inner join {{ ref('payout_terms') }} as terms
        on days.meter_id = terms.meter_id and days.terms_date = terms.first_date
    where terms.rate_per_mw_day is not null and days.obligated_days > 0
),

measured as (
    select
        months.*,
        cast(count(sites.curtailed_mwh) as integer) as hours,
        cast(sum(sites.curtailed_mwh) as decimal(20, 6)) as curtailed_mwh
    from months
    left join {{ ref('site_performance') }} as sites
        on
            months.participant_id = sites.participant_id
            and months.meter_id = sites.meter_id
            and months.obligation_period = sites.obligation_period
            and months.billing_period >= sites.billing_period
            and months.customer_id = coalesce(sites.customer_id, months.customer_id)
    group by all
),

-- The ratio is compared before any division, so that no rounding lifts a site into a tier.
tiered as (
    select
        measured.*,
        max(tiers.from_ratio) as from_ratio,
        max_by(tiers.factor, tiers.from_ratio) as tier_factor
    from measured
    left join {{ ref('stg_performance_tiers') }} as tiers
        on
            measured.tier_schedule = tiers.tier_schedule
            and measured.curtailed_mwh
            >= cast(measured.nominated_mw as decimal(20, 3)) * measured.hours * tiers.from_ratio
    group by all
),

factors as (
    select
        *,
        {{ divide_round('curtailed_mwh', 'hours * nominated_mw', 10, denominator_places=3) }} as ratio,
        case
            when tier_schedule is null then 'no_schedule'
            when hours * nominated_mw = 0 then 'not_measured'
            when from_ratio is null then 'below_tiers'
            else 'in_tier'
        end as outcome,
        case outcome when 'in_tier' then tier_factor when 'below_tiers' then 0 else 1 end as factor
    from tiered
)

select
    * exclude (tier_factor),
    'CAAP' as charge,
    {{ round_to_cent('cast(nominated_mw as decimal(20, 3)) * rate_per_mw_day * days * factor') }} as amount
from factors
