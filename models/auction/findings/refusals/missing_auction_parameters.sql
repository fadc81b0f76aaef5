select
    {{ about('offers.obligation_period', row='offers', column='obligation_period') }},
    'There are offers for ' || offers.obligation_period || ', but no demand curve.' as message,
    'Add its row to auction_parameters.' as fix
from {{ ref('stg_auction_offers') }} as offers
anti join {{ ref('auction_terms') }} as terms on offers.obligation_period = terms.obligation_period
qualify row_number() over (partition by offers.obligation_period order by offers.source_file, offers.source_line) = 1
