with lines as (
    {{ lines_of(['CAAP', 'CAACT', 'CAAC', 'CAADM', 'CACC', 'CACIF', 'CACD', 'CAIPA']) }}
),

totals as (
    select
        closing.*,
        cast(sum(case when lines.charge in ('CAAP', 'CAACT') then lines.amount else 0 end) as decimal(20, 2))
            as payments_amount,
        cast(sum(case when lines.charge in ('CAAP', 'CAACT') then 0 else lines.amount end) as decimal(20, 2))
            as charges_amount
    from {{ ref('closing_months') }} as closing
    inner join lines on closing.resource_id = lines.resource_id and closing.obligation_period = lines.obligation_period
    group by all
)

select
    {{ settlement_line('CACT', 'totals') }},
    payments_amount,
    charges_amount,
    cast(-least(0, payments_amount + charges_amount) as decimal(20, 2)) as amount
from totals
