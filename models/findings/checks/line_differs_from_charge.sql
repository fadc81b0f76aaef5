with every_line as (
    {{ lines_of(all_charges()) }}
),

charged as (
    select * from every_line
    where amount is distinct from 0
)

select
    {{ about(
        'coalesce(lines.billing_period, charged.billing_period)', 'coalesce(lines.resource_id, charged.resource_id)'
    ) }},
    coalesce(lines.charge, charged.charge) || ' line ' || coalesce(lines.line_id, charged.line_id) || ' is '
    || coalesce(lines.amount, 0) || ' in marts.settlement_lines but ' || coalesce(charged.amount, 0)
    || ' in its charge table.' as message,
    {{ product_fault() }} as fix
from {{ ref('settlement_lines') }} as lines
full outer join charged on lines.line_id = charged.line_id
where
    coalesce(lines.amount, 0) <> coalesce(charged.amount, 0)
    or (charged.line_id is not null and charged.amount is null)
