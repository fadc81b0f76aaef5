select distinct
    {{ about() }},
    obligation_period || ' is settled by the rules as amended for the 2024-25 commitment period '
    || '(MR-00476 and MR-00477), which may not be those that govern it.' as message,
    'Use rule_overrides for parameters that differ.' as fix
from {{ ref('obligated_months') }}
where obligation_period not like '2024-%'
