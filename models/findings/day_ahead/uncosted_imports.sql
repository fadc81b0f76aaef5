with largest_first as (
    select
        *,
        row_number() over (
            partition by participant_id, intertie, trading_date, hour_ending, stage
            order by mw desc, interval_number asc
        ) as size_rank
    from {{ ref('unvalued_quantities') }}
    where lacks_cost
)

select
    largest_first.billing_period,
    largest_first.intertie,
    largest_first.participant_id || ' at ' || largest_first.intertie || ' in hour ' || largest_first.hour_ending
    || ' of ' || largest_first.trading_date as import_name,
    largest_first.stage,
    largest_first.mw,
    largest_first.source_file,
    largest_first.source_line,
    largest_first.column_name,
    largest_first.value,
    max(pairs.quantity_mw) as offered_mw
from largest_first
left join {{ ref('offer_curves') }} as pairs
    on {{ same_import('largest_first', 'pairs') }} and largest_first.stage = pairs.stage
where largest_first.size_rank = 1
group by all
