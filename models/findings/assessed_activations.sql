select activations.*
from {{ ref('measured_activations') }} as activations
inner join {{ ref('daily_cco') }} as cco
    on activations.resource_id = cco.resource_id and activations.trading_date = cco.trading_date
where
    cco.mw > 0
    and (
        activations.resource_type in ('hdr_ci', 'hdr_residential')
        -- A supplier's meter matters only where its test result is read from it.
        or exists (
            select 1 from {{ ref('test_deliveries') }} as tests
            where
                tests.resource_id = activations.resource_id
                and tests.test_date = activations.trading_date
                and tests.basis in ('measured', 'measurement_missing')
        )
    )
