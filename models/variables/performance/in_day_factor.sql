with sums as (
    select
        standard.resource_id,
        standard.trading_date,
        standard.obligation_period,
        standard.resource_type,
        standard.days_averaged,
        cast(sum(actual.mwh) as decimal(20, 6)) as actual_mwh,
        cast(sum(standard.total_mwh) as decimal(20, 6)) as standard_total_mwh
    from {{ ref('standard_baseline') }} as standard
    inner join {{ ref('resource_consumption') }} as actual
        on
            standard.resource_id = actual.resource_id
            and standard.trading_date = actual.trading_date
            and standard.trading_date = actual.measured_date
            and standard.hour_ending = actual.hour_ending
    where standard.is_adjustment_hour
    group by all
),

-- The factor stays a fraction, with a positive denominator, so that the baseline is rounded only once.
measured as (
    select
        *,
        cast(
            actual_mwh * days_averaged * case when standard_total_mwh < 0 then -1 else 1 end as decimal(20, 6)
        ) as measured_numerator,
        abs(standard_total_mwh) as measured_denominator
    from sums
),

judged as (
    select
        measured.*,
        rules.in_day_factor_min,
        rules.in_day_factor_max,
        case
            when measured.measured_denominator = 0 then 'no_divisor'
            when measured.resource_type = 'hdr_residential' then 'measured'
            when measured.measured_numerator < rules.in_day_factor_min * measured.measured_denominator then 'raised'
            when measured.measured_numerator > rules.in_day_factor_max * measured.measured_denominator then 'lowered'
            else 'measured'
        end as basis
    from measured
    inner join {{ ref('rules') }} as rules on measured.obligation_period = rules.obligation_period
),

fractions as (
    select
        *,
        cast(
            case basis
                when 'no_divisor' then case when resource_type = 'hdr_residential' then 0 else 1 end
                when 'raised' then in_day_factor_min
                when 'lowered' then in_day_factor_max
                else measured_numerator
            end as decimal(20, 10)
        ) as numerator,
        cast(case when basis = 'measured' then measured_denominator else 1 end as decimal(20, 6)) as denominator
    from judged
)

select
    resource_id,
    trading_date,
    obligation_period,
    resource_type,
    actual_mwh,
    standard_total_mwh,
    days_averaged,
    basis <> 'measured' as is_limited,
    numerator,
    denominator,
    {{ divide_round('numerator', 'denominator', 10, denominator_places=6) }} as factor,
    basis
from fractions
