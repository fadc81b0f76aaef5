with seasons as (
    select obligation_period from {{ ref('qualification_inputs') }}
    union
    select obligation_period from {{ ref('auction_terms') }}
)

select
    {{ about('sets.obligation_period') }},
    sets.obligation_period || ' follows the rule set ' || sets.rule_set
    || if(sets.is_before_its_time, ', which began later', ', whose basis is ' || sets.basis) || '. ' || sets.summary
    || ' Source: ' || sets.source || '.' as message,
    null::varchar as fix
from {{ ref('auction_rule_sets') }} as sets
inner join seasons on sets.obligation_period = seasons.obligation_period
where sets.basis <> 'text' or sets.is_before_its_time
