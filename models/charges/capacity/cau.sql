-- Ch. 9 s. 4.7J.8
-- CAU of Class A = −cost × PDF × days in Class A ÷ days
-- CAU of the others = −(cost − Class A's part) × volume ÷ Class B load

with loads as (
    select
        loads.billing_period,
        cost.obligation_period,
        loads.participant_id,
        loads.delivery_point as resource_id,
        loads.load_class as component,
        cost.amount as capacity_cost,
        cost.is_market_total,
        cost.market_class_a_cost,
        cost.market_class_b_mwh,
        loads.peak_demand_factor,
        loads.class_a_days,
        loads.month_days,
        case
            when loads.load_class = 'a'
                then {{ divide_round(
                    '-cost.amount * loads.peak_demand_factor * loads.class_a_days', 'loads.month_days', 2
                ) }}
        end as class_a_amount,
        cast(
            case loads.load_class
                when 'b' then greatest(0, loads.aqew_mwh + loads.egei_mwh - loads.ga_aqew_mwh - loads.pgs_mwh)
                when 'fort_frances' then greatest(0, loads.aqew_mwh + loads.egei_mwh - loads.eeq_mwh)
                else 0
            end as decimal(20, 3)
        ) as volume_mwh,
        loads.source_file,
        loads.source_line
    from {{ ref('stg_loads') }} as loads
    inner join {{ ref('capacity_cost') }} as cost on loads.billing_period = cost.billing_period
),

pools as (
    select
        *,
        cast(
            capacity_cost - coalesce(market_class_a_cost, -sum(class_a_amount) over (partition by billing_period), 0)
            as decimal(20, 2)
        ) as class_b_cost,
        cast(coalesce(market_class_b_mwh, sum(volume_mwh) over (partition by billing_period)) as decimal(20, 3))
            as class_b_load_mwh
    from loads
),

shares as (
    {{ share_pro_rata(
        'pools',
        pool='billing_period',
        total='class_b_cost',
        weight='volume_mwh',
        tie_order='participant_id, resource_id, component'
    ) }}
)

select
    {{ settlement_line('CAU', 'shares', has=['component']) }},
    capacity_cost,
    is_market_total,
    peak_demand_factor,
    cast(class_a_days as integer) as class_a_days,
    cast(month_days as integer) as month_days,
    class_b_cost,
    volume_mwh,
    class_b_load_mwh,
    source_file,
    source_line,
    case
        when component = 'a' then class_a_amount
        when is_market_total
            then {{ divide_round('-class_b_cost * volume_mwh', 'class_b_load_mwh', 2, denominator_places=3) }}
        else -share
    end as amount
from shares
