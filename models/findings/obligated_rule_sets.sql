with periods as (
    select distinct
        obligation_period,
        rule_set
    from {{ ref('settlement_lines') }}
    where obligation_period is not null
)

select
    periods.obligation_period,
    {{ first_day_of_season('periods.obligation_period') }} < sets.first_date as is_earlier,
    sets.*
from periods
inner join {{ ref('rule_sets') }} as sets on periods.rule_set = sets.rule_set
