select
    {{ about() }},
    obligation_period || ' is settled by the rule set ' || rule_set || ' (' || source || '), which began on '
    || first_date || ' and may not be what governed it.' as message,
    'Use rule_overrides for parameters that differed.' as fix
from {{ ref('obligated_rule_sets') }}
where is_earlier
