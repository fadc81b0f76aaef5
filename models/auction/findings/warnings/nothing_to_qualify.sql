select
    {{ about() }},
    'The folder has no qualification request, so no resource can take part.' as message,
    'Add the qualification_requests extract. `capsettle init DIR --type auction` writes templates.' as fix
where not exists (select 1 from {{ ref('stg_auction_qualification_requests') }})
