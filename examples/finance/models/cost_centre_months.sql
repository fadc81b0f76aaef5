select
    lines.billing_period,
    centres.cost_centre,
    sum(greatest(lines.amount, 0)) as paid,
    sum(least(lines.amount, 0)) as charged
from {{ ref('capsettle', 'settlement_lines') }} as lines
left join {{ ref('cost_centres') }} as centres on lines.resource_id = centres.resource_id
where lines.participant_id = 'MOONBEAM_POWER' and lines.obligation_period is not null
group by lines.billing_period, centres.cost_centre
