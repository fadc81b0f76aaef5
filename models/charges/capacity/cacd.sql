-- Ch. 9 s. 4.7J.2.8
-- CACD = −deficiency_multiplier × OCMW × Σ CACP_h

with months as (
    select
        days.resource_id,
        days.billing_period,
        days.obligation_period,
        days.participant_id,
        rules.deficiency_multiplier,
        ocmw.mw as ocmw_mw,
        cast(coalesce(sum(days.cacp), 0) as decimal(20, 2)) as cacp_total
    from {{ ref('ocmw') }} as ocmw
    inner join {{ ref('obligation_days') }} as days
        on ocmw.resource_id = days.resource_id and ocmw.obligation_period = days.obligation_period
    inner join {{ ref('rules') }} as rules on ocmw.obligation_period = rules.obligation_period
    group by all
)

select
    {{ settlement_line('CACD', 'months') }},
    deficiency_multiplier,
    ocmw_mw,
    cacp_total,
    {{ round_to_cent('-deficiency_multiplier * ocmw_mw * cacp_total') }} as amount
from months
