with verdicts as (
    select
        resource_id,
        trading_date,
        hour_ending,
        cast(count_if(is_failed) as integer) as failed_intervals
    from {{ ref('dispatch_compliance') }}
    group by all
),

priced as (
    select
        hours.*,
        verdicts.failed_intervals,
        rules.dispatch_charge_applies,
        rules.dispatch_charge_quantity,
        drsqty.mw as drsqty_mw,
        days.cacp,
        days.window_hours,
        {%- for quantity in ['withdrawal', 'curtailment'] %}
        case
            when verdicts.failed_intervals > 0 and rules.dispatch_charge_applies
                then {{ divide_round(
                    '-drsqty.' ~ quantity ~ '_total_mw * days.cacp * days.cnpf', '12 * days.window_hours', 2
                ) }}
            else 0
        end as amount_on_{{ quantity }},
        {%- endfor %}
        days.cnpf
    from {{ ref('activation_hours') }} as hours
    inner join {{ ref('cco') }} as window_hours on {{ same_hour('hours', 'window_hours') }}
    inner join verdicts on {{ same_hour('hours', 'verdicts') }}
    inner join {{ ref('drsqty') }} as drsqty on {{ same_hour('hours', 'drsqty') }}
    inner join {{ ref('obligation_days') }} as days
        on hours.resource_id = days.resource_id and hours.trading_date = days.trading_date
    inner join {{ ref('rules') }} as rules on hours.obligation_period = rules.obligation_period
    where not hours.is_excused and (hours.kind <> 'capacity_test' or rules.dispatch_charge_in_capacity_tests)
)

select
    {{ settlement_line('CADC', 'priced', has=['trading_date', 'hour_ending']) }},
    failed_intervals,
    dispatch_charge_applies,
    drsqty_mw,
    cacp,
    window_hours,
    cnpf,
    kind,
    dispatch_charge_quantity,
    amount_on_withdrawal,
    amount_on_curtailment,
    case dispatch_charge_quantity when 'withdrawal' then amount_on_withdrawal else amount_on_curtailment end as amount
from priced
