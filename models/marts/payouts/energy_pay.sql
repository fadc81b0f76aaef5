with months as (
    select
        sites.billing_period,
        sites.participant_id,
        sites.resource_id,
        sites.meter_id,
        terms.first_date as terms_date,
        terms.last_date,
        terms.customer_id,
        terms.rate_per_mwh,
        sites.kind,
        cast(sum(greatest(coalesce(sites.curtailed_mwh, 0), 0)) as decimal(20, 6)) as mwh
    from {{ ref('site_performance') }} as sites
    inner join {{ ref('payout_terms') }} as terms on {{ terms_on_day('sites', 'terms') }}
    where terms.rate_per_mwh is not null and sites.kind in ('dispatch_test', 'emergency')
    group by all
)

select
    *,
    case kind when 'dispatch_test' then 'CATAP' else 'CAEOP' end as charge,
    {{ round_to_cent('mwh * rate_per_mwh') }} as amount
from months
