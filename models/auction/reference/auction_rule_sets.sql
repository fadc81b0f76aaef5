select
    seasons.obligation_period,
    sets.rule_set,
    sets.basis,
    sets.source,
    sets.summary,
    seasons.first_date < sets.first_date as is_before_its_time
from {{ ref('auction_seasons') }} as seasons
inner join {{ ref('rule_sets') }} as sets on sets.subject = 'auction' and {{ governs('sets', 'seasons.first_date') }}
