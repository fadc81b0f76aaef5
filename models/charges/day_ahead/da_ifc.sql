-- Ch. 9 s. 3.8B.2 (2006)
-- DA_IFC = −Σ min(max(0, OP(Ontario EMP, DA_ISD, PDR_BE)), max(0, Ontario EMP) × DA_ISD) ÷ 12

with failures as (
    select
        imports.billing_period,
        imports.participant_id,
        imports.intertie as resource_id,
        imports.trading_date,
        imports.hour_ending,
        imports.is_exempt,
        cast(count(*) as integer) as failed_intervals,
        cast(sum(isd.charge_rate) as decimal(18, 5)) as charge_rate
    from {{ ref('da_isd') }} as isd
    inner join {{ ref('import_guarantees') }} as imports on {{ same_import('isd', 'imports') }}
    group by all
)

select
    {{ settlement_line('DA_IFC', 'failures', has=['trading_date', 'hour_ending'], has_obligation_period=false) }},
    is_exempt,
    failed_intervals,
    charge_rate,
    case when is_exempt then 0 else {{ divide_round('-charge_rate', '12', 2) }} end as amount
from failures
