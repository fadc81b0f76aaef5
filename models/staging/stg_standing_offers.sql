{{ spread_standing_offers(source('raw', 'standing_offers'), last_settled_date()) }}
