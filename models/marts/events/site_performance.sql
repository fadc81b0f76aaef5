with hours as (
    select * from {{ ref('site_hours') }}
    where not is_control
),

-- Each adjustment hour's standard may be the mean of another number of days, so they are added as fractions.
adjustments as (
    select
        resource_id,
        trading_date,
        meter_id,
        list_reduce(list(cast(days_averaged as hugeint)), lambda a, b: lcm(a, b)) as common_days,  -- noqa: PRS
        cast(sum(mwh) as decimal(20, 6)) as actual_mwh
    from hours
    where is_adjustment_hour
    group by resource_id, trading_date, meter_id
    having bool_and(is_complete and days_averaged > 0)
),

ratios as (
    select
        adjustments.resource_id,
        adjustments.trading_date,
        adjustments.meter_id,
        any_value(adjustments.actual_mwh * cast(adjustments.common_days as decimal(18, 0))) as numerator,
        sum(
            hours.total_mwh
            * cast({{ quotient('adjustments.common_days', 'hours.days_averaged') }} as decimal(18, 0))
        ) as denominator
    from adjustments
    inner join hours
        on
            adjustments.resource_id = hours.resource_id
            and adjustments.trading_date = hours.trading_date
            and adjustments.meter_id = hours.meter_id
    where hours.is_adjustment_hour
    group by all
),

judged as (
    select
        hours.*,
        activations.billing_period,
        activations.obligation_period,
        activations.participant_id,
        activations.kind,
        ratios.numerator * sign(ratios.denominator) as numerator,
        abs(ratios.denominator) as denominator,
        rules.in_day_factor_min,
        rules.in_day_factor_max
    from hours
    inner join {{ ref('activation_hours') }} as activations on {{ same_hour('hours', 'activations') }}
    inner join {{ ref('rules') }} as rules on activations.obligation_period = rules.obligation_period
    left join ratios
        on
            hours.resource_id = ratios.resource_id
            and hours.trading_date = ratios.trading_date
            and hours.meter_id = ratios.meter_id
    where activations.resource_type = 'hdr_ci'
),

limited as (
    select
        *,
        case
            when coalesce(denominator, 0) = 0 then 1
            when numerator < in_day_factor_min * denominator then in_day_factor_min
            when numerator > in_day_factor_max * denominator then in_day_factor_max
        end as fixed_factor
    from judged
),

baselines as (
    select
        *,
        coalesce(fixed_factor, {{ divide_round('numerator', 'denominator', 10, denominator_places=6) }})
            as in_day_factor,
        case
            when fixed_factor is null
                then {{ divide_round('total_mwh * numerator', 'days_averaged * denominator', 6, denominator_places=6) }}
            else {{ divide_round('total_mwh * fixed_factor', 'days_averaged', 6) }}
        end as baseline_mwh
    from limited
)

select
    sites.resource_id,
    sites.meter_id,
    sites.trading_date,
    sites.hour_ending,
    sites.baseline_mwh,
    sites.mwh as consumption_mwh,
    cast(case when sites.is_complete then sites.baseline_mwh - sites.mwh end as decimal(20, 6)) as curtailed_mwh,
    cast(terms.nominated_mw as decimal(20, 3)) as nominated_mw,
    sites.is_complete,
    shares.mwh as share_mwh,
    sites.standard_mwh,
    cast(sites.in_day_factor as decimal(20, 10)) as in_day_factor,
    sites.days_averaged,
    sites.kind,
    sites.billing_period,
    sites.participant_id,
    sites.obligation_period,
    terms.customer_id
from baselines as sites
inner join {{ ref('meter_curtailment') }} as shares
    on {{ same_hour('sites', 'shares') }} and sites.meter_id = shares.meter_id
left join {{ ref('payout_terms') }} as terms on {{ terms_on_day('sites', 'terms') }}
