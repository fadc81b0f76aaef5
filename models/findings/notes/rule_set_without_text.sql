select
    {{ about() }},
    obligation_period || ' is settled by the rule set ' || rule_set || ', whose basis is ' || basis
    || ': the text in force could not be read. ' || summary as message,
    'Use rule_overrides for parameters that you know to differ.' as fix
from {{ ref('obligated_rule_sets') }}
where basis <> 'text'
