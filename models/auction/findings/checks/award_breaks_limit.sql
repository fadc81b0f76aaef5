with breaches as (
    select
        obligation_period,
        'The awards exceed the maximum for ' || label || '.' as message
    from {{ ref('limit_totals') }}
    where cleared_mw > max_mw

    union all

    select
        results.obligation_period,
        'The awards pass the end of the demand curve.' as message
    from {{ ref('auction_results') }} as results
    inner join {{ ref('auction_terms') }} as terms on results.obligation_period = terms.obligation_period
    where results.cleared_mw > terms.end_mw

    union all

    -- A minimum may be missed only if nothing more can simply be added.
    select distinct
        limits.obligation_period,
        'The awards miss the minimum for ' || limits.label || ', though more could clear there.' as message
    from {{ ref('limit_totals') }} as limits
    inner join {{ ref('limited_laminations') }} as spare on limits.limit_id = spare.limit_id
    inner join {{ ref('auction_results') }} as results on limits.obligation_period = results.obligation_period
    inner join {{ ref('auction_terms') }} as terms on limits.obligation_period = terms.obligation_period
    anti join {{ ref('limited_laminations') }} as blocked
        on
            spare.obligation_period = blocked.obligation_period
            and spare.resource_id = blocked.resource_id
            and spare.offer_id = blocked.offer_id
            and blocked.is_kept_out
    where
        limits.cleared_mw < limits.min_mw
        and not spare.is_contingent
        and (spare.is_offer_cleared or spare.award_mw = 0)
        and results.cleared_mw + spare.step_up_mw <= terms.end_mw
)

select
    {{ about('obligation_period') }},
    message,
    {{ product_fault() }} as fix
from breaches
