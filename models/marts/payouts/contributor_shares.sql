with measured as (
    select * from {{ ref('performance_weights') }}
    where weight > 0
),

weights as (
    select
        line_id,
        meter_id,
        terms_date,
        basis,
        cast(weight as decimal(20, 6)) as weight
    from measured

    union all

    select
        nominated.line_id,
        nominated.meter_id,
        nominated.terms_date,
        'nomination' as basis,
        cast(nominated.weight as decimal(20, 6)) as weight
    from {{ ref('nomination_weights') }} as nominated
    where nominated.weight > 0 and nominated.line_id not in (select measured.line_id from measured)
),

weighted_lines as (
    select
        weights.*,
        lines.billing_period,
        lines.resource_id,
        lines.charge,
        lines.amount as line_amount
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
    terms.source_line
from shares
left join {{ ref('payout_terms') }} as terms
    on shares.meter_id = terms.meter_id and shares.terms_date = terms.first_date
