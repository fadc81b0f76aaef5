{%- set subject = 'participant_id, resource_id, charge_key, obligation_period' %}

with differences as (
    select
        *,
        sum(difference) over (partition by {{ subject }}, billing_period) as month_difference,
        sum(difference) over (partition by {{ subject }}) as season_difference,
        -- Where the season does not come out even, two of its differences still may.
        row_number() over (partition by {{ subject }}, difference order by billing_period, trading_date, hour_ending)
            as pair
    from {{ ref('judged_items') }}
    -- What a missing file or location leaves on one side is not the IESO's doing.
    where is_of_files and status in {{ different() }} and (status = 'differs' or doubt is null)
)

select item_key
from differences
qualify
    (
        abs(season_difference) <= tolerance
        and abs(month_difference) > tolerance
        and count(distinct billing_period) filter (where month_difference <> 0) over (partition by {{ subject }}) > 1
    )
    or count(distinct billing_period) over (partition by {{ subject }}, abs(difference), pair) > 1
