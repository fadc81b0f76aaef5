-- A cause fits if it leaves no more than the rounding of the item's lines.
with items as (
    select
        item_key,
        cast(sum(their_amount) - sum(our_amount) as decimal(20, 2)) as gap,
        count(line_id) * 0.01 as rounding
    from {{ ref('compared_amounts') }}
    group by item_key
    having abs(sum(their_amount) - sum(our_amount)) > count(line_id) * 0.01
),

gains as (
    select
        items.item_key,
        items.gap,
        items.rounding,
        sensitivities.trading_date,
        sensitivities.cnpf_period,
        cast(sensitivities.cnpf as decimal(12, 10)) as cnpf,
        cast(sum(sensitivities.gain) as decimal(20, 6)) as gain
    from items
    inner join {{ ref('compared_amounts') }} as lines on items.item_key = lines.item_key
    inner join {{ ref('line_sensitivities') }} as sensitivities on lines.line_id = sensitivities.line_id
    group by all
),

causes as (
    select
        item_key,
        'The IESO counted one ' || case when (gap > 0) = (gain > 0) then 'more' else 'fewer' end || ' business day.'
            as cause
    from gains
    where trading_date is not null and abs(abs(gap) - abs(gain)) <= rounding

    union

    select
        gains.item_key,
        'The IESO used a CNPF of ' || {{ without_trailing_zeros('steps.n * 0.05') }} || ' for ' || gains.cnpf_period
        || ', not ' || {{ without_trailing_zeros('gains.cnpf') }} || '.' as cause
    from gains
    inner join {{ integers(1, 100) }} as steps
        on abs(gains.gap - gains.gain * (steps.n * 0.05 - gains.cnpf)) <= gains.rounding * greatest(1, steps.n * 0.05)
    -- On a tiny amount almost any factor would fit.
    where abs(gains.gain) * 0.05 > gains.rounding * 10

    union

    select
        items.item_key,
        'The IESO used the buy-out formula of ' || versions.buyout_rule || ' (the parameter buyout_rule).' as cause
    from items
    inner join {{ ref('compared_amounts') }} as lines on items.item_key = lines.item_key
    inner join {{ ref('caboc') }} as caboc on lines.line_id = caboc.line_id
    inner join {{ ref('caboc_versions') }} as versions
        on caboc.source_id = versions.buyout_id and caboc.obligation_period = versions.obligation_period
    where caboc.buyout_rule <> versions.buyout_rule
    group by items.item_key, items.gap, items.rounding, versions.buyout_rule
    having abs(items.gap - sum(versions.amount - caboc.amount)) <= items.rounding
)

select
    item_key,
    string_agg(cause, ' Or: ' order by cause) as likely_cause
from causes
group by item_key
