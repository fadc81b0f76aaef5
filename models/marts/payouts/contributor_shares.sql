with performances as (
    select * from {{ ref('performance_weights') }}
),

measured as (
    select * from performances
    where is_fully_read and weight > 0
),

weights as (
    select
        line_id,
        meter_id,
        terms_date,
        basis,
        cast(weight as decimal(20, 6)) as weight,
        null as days,
        trading_date,
        first_hour,
        hours,
        curtailed_mwh,
        is_on_own_baseline
    from measured

    union all

    -- A site that delivered on its own baseline is spared a charge that is shared by nomination instead.
    select
        nominated.line_id,
        nominated.meter_id,
        nominated.terms_date,
        'nomination' as basis,
        cast(nominated.weight as decimal(20, 6)) as weight,
        cast(nominated.days as integer) as days,
        delivered.trading_date,
        delivered.first_hour,
        delivered.hours,
        delivered.curtailed_mwh,
        delivered.line_id is not null as is_on_own_baseline
    from {{ ref('nomination_weights') }} as nominated
    left join performances as delivered
        on
            nominated.line_id = delivered.line_id
            and nominated.meter_id = delivered.meter_id
            and delivered.is_on_own_baseline
            and delivered.weight = 0
    where nominated.weight > 0 and nominated.line_id not in (select measured.line_id from measured)
),

weighted_lines as (
    select
        weights.*,
        lines.billing_period,
        lines.resource_id,
        lines.charge,
        lines.amount as line_amount,
        cast(sum(weights.weight) over (partition by weights.line_id) as decimal(20, 6)) as total_weight
    from weights
    inner join {{ ref('payout_lines') }} as lines on weights.line_id = lines.line_id
),

shares as (
    {{ share_pro_rata('weighted_lines', 'line_id', 'line_amount', 'weight * 1000', 'meter_id, terms_date') }}
)

select
    shares.billing_period,
    shares.resource_id,
    shares.charge,
    shares.line_id,
    shares.meter_id,
    shares.terms_date,
    terms.customer_id,
    shares.basis,
    shares.weight,
    shares.line_amount,
    shares.share as meter_amount,
    terms.revenue_share,
    terms.source_file,
    terms.source_line,
    shares.total_weight,
    cast(terms.nominated_mw as decimal(20, 3)) as nominated_mw,
    shares.days,
    shares.trading_date,
    shares.first_hour,
    shares.hours,
    shares.curtailed_mwh,
    shares.is_on_own_baseline,
    shares.is_on_own_baseline and shares.basis = 'nomination' as is_spared
from shares
left join {{ ref('payout_terms') }} as terms
    on shares.meter_id = terms.meter_id and shares.terms_date = terms.first_date
