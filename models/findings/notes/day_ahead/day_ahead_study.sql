select distinct
    {{ about('lines.billing_period') }},
    'The day-ahead lines of ' || lines.billing_period || ' have the rule set ' || sets.rule_set || '. ' || sets.summary
        as message,
    'Do not pay or dispute by them.' as fix
from {{ ref('settlement_lines') }} as lines
inner join {{ ref('rule_sets') }} as sets on lines.rule_set = sets.rule_set
where sets.rule_set = 'day_ahead_study'
