with schedules as (
    select
        resource_id,
        trading_date,
        hour_ending,
        bool_or(has_schedule) as has_schedule
    from {{ ref('dqsw') }}
    group by all
),

verdicts as (
    select
        resource_id,
        trading_date,
        hour_ending,
        bool_or(is_failed) as is_failed
    from {{ ref('dispatch_compliance') }}
    group by all
),

hours as (
    select
        targets.*,
        curtailment.baseline_mwh,
        actual.mwh as consumption_mwh,
        actual.is_missing,
        coalesce(curtailment.mwh, actual.mwh) as measured_mwh,
        drsqty.curtailment_total_mw,
        verdicts.is_failed,
        catap.amount as catap_amount,
        caeop.amount as caeop_amount,
        cadc.amount as cadc_amount,
        case
            when targets.kind = 'capacity_test' then null
            when not schedules.has_schedule then 'schedule'
            when tbq.mw = 0 then 'bid'
            when targets.kind = 'emergency' and caeop.amount is null then 'price'
        end as lacks
    from {{ ref('event_targets') }} as targets
    inner join {{ ref('resource_consumption') }} as actual
        on {{ same_hour('targets', 'actual') }} and actual.is_activation_hour
    {%- for name in ['curtailment', 'tbq', 'drsqty', 'catap', 'caeop', 'cadc'] %}
    left join {{ ref(name) }} as {{ name }} on {{ same_hour('targets', name) }}
    {%- endfor %}
    left join schedules on {{ same_hour('targets', 'schedules') }}
    left join verdicts on {{ same_hour('targets', 'verdicts') }}
)

select
    resource_id,
    trading_date,
    hour_ending,
    billing_period,
    participant_id,
    kind,
    case
        when kind = 'capacity_test' then cicap_mw
        when lacks is null or lacks = 'price' then {{ divide_round('curtailment_total_mw', '12', 3) }}
    end as asked_mw,
    baseline_mwh,
    consumption_mwh,
    case when not is_missing then measured_mwh end as delivered_mwh,
    is_missing,
    case when kind <> 'capacity_test' and coalesce(lacks, 'price') = 'price' then is_failed end as is_failed,
    cast(
        case
            when lacks is null then coalesce(catap_amount, 0) + coalesce(caeop_amount, 0) + coalesce(cadc_amount, 0)
        end as decimal(20, 2)
    ) as amount,
    lacks
from hours
