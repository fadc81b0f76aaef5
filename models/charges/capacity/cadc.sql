-- Ch. 9 s. 4.7J.2.2
-- CADC = −DRSQty × CACP_h × CNPF

with verdicts as (
    select
        resource_id,
        trading_date,
        hour_ending,
        cast(count_if(is_failed) as integer) as failed_intervals
    from {{ ref('dispatch_compliance') }}
    group by all
),

judged as (
    select
        hours.*,
        verdicts.failed_intervals,
        rules.dispatch_charge_applies,
        rules.dispatch_charge_quantity,
        drsqty.mw as drsqty_mw,
        days.cacp,
        days.window_hours,
        days.cnpf,
        drsqty.withdrawal_total_mw,
        drsqty.curtailment_total_mw,
        case
            when not rules.dispatch_charge_applies then 'turned_off'
            when verdicts.failed_intervals > 0 then 'failed'
            else 'followed'
        end as outcome
    from {{ ref('activation_hours') }} as hours
    inner join {{ ref('cco') }} as window_hours on {{ same_hour('hours', 'window_hours') }}
    inner join verdicts on {{ same_hour('hours', 'verdicts') }}
    inner join {{ ref('drsqty') }} as drsqty on {{ same_hour('hours', 'drsqty') }}
    inner join {{ ref('obligation_days') }} as days
        on hours.resource_id = days.resource_id and hours.trading_date = days.trading_date
    inner join {{ ref('rules') }} as rules on hours.obligation_period = rules.obligation_period
    where not hours.is_excused and (hours.kind <> 'capacity_test' or rules.dispatch_charge_in_capacity_tests)
),

-- DRSQty is its intervals' total ÷ 12, and CACP_h is CACP ÷ window hours.
priced as (
    select
        {%- for quantity in ['withdrawal', 'curtailment'] %}
        case
            when outcome = 'failed'
                then {{ divide_round('-' ~ quantity ~ '_total_mw * cacp * cnpf', '12 * window_hours', 2) }}
            else 0
        end as amount_on_{{ quantity }},
        {%- endfor %}
        judged.*
    from judged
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
    case dispatch_charge_quantity when 'withdrawal' then amount_on_withdrawal else amount_on_curtailment end as amount,
    outcome
from priced
