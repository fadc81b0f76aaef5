select
    {{ about('lines.billing_period') }},
    'The capacity lines of ' || lines.billing_period || ' and their uplift add up to ' || sum(lines.amount)
    || ', not to zero.' as message,
    {{ product_fault() }} as fix
from {{ ref('settlement_lines') }} as lines
inner join {{ ref('charge_catalogue') }} as catalogue on lines.charge = catalogue.charge
where
    catalogue.subject = 'capacity'
    and lines.billing_period in (
        select cau.billing_period from {{ ref('cau') }} as cau
        where cau.volume_mwh > 0 and not cau.is_market_total
    )
group by lines.billing_period
having sum(lines.amount) <> 0
