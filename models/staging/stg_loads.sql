select
    participant_id,
    delivery_point,
    billing_period,
    load_class,
    peak_demand_factor,
    day(last_day({{ first_day_of('billing_period') }})) as month_days,
    coalesce(class_a_days, day(last_day({{ first_day_of('billing_period') }}))) as class_a_days,
    coalesce(aqew_mwh, 0) as aqew_mwh,
    coalesce(egei_mwh, 0) as egei_mwh,
    coalesce(eeq_mwh, 0) as eeq_mwh,
    coalesce(ga_aqew_mwh, 0) as ga_aqew_mwh,
    coalesce(pgs_mwh, 0) as pgs_mwh,
    source_file,
    source_line
from {{ source('raw', 'loads') }}
where {{ first_day_of('billing_period') }} <= {{ last_settled_date() }}
