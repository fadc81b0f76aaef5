select distinct
    calendar.billing_period,
    calendar.obligation_period,
    parameters.parameter,
    cast(parameters.value as decimal(20, 10)) as factor
from {{ ref('calendar') }} as calendar
inner join {{ ref('parameters') }} as parameters
    on
        calendar.obligation_period = parameters.obligation_period
        and 'cnpf_' || substr(calendar.billing_period, 6, 2) = parameters.parameter
