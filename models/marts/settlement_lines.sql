with lines as (
    {{ lines_of(all_charges()) }}
)

select
    lines.billing_period,
    lines.obligation_period,
    lines.participant_id,
    lines.resource_id,
    lines.charge,
    types.charge_type,
    lines.trading_date,
    lines.hour_ending,
    lines.source_id,
    lines.component,
    lines.line_id,
    lines.amount,
    lines.rule_set
from lines
inner join {{ ref('settled_months') }} as months on lines.billing_period = months.billing_period
left join {{ ref('charge_types') }} as types
    on
        lines.charge = types.charge
        and coalesce(lines.obligation_period, months.obligation_period) = types.obligation_period
        and (types.component is null or lines.component = types.component)
where lines.amount <> 0
order by
    lines.billing_period, lines.participant_id, lines.resource_id, lines.charge, lines.trading_date, lines.hour_ending
