select
    standard.resource_id,
    standard.trading_date,
    standard.hour_ending,
    standard.mwh as standard_mwh,
    in_day.factor as in_day_factor,
    {{ divide_round(
        'standard.total_mwh * in_day.numerator', 'standard.days_averaged * in_day.denominator', 3, denominator_places=6
    ) }} as mwh
from {{ ref('standard_baseline') }} as standard
inner join {{ ref('in_day_factor') }} as in_day
    on standard.resource_id = in_day.resource_id and standard.trading_date = in_day.trading_date
where not standard.is_adjustment_hour
