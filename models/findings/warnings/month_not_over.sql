select
    {{ about('months.billing_period') }},
    months.billing_period || ' was not over when it was settled, so its amounts may still change.' as message,
    'Run again once it has ended, with the extracts of all its days.' as fix
from {{ ref('settled_months') }} as months
inner join {{ ref('stg_clock') }} as clock on months.billing_period >= clock.current_period
