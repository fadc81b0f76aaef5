with invoiced as (
    select
        participant_id,
        billing_period,
        list(charge_type) as charge_types,
        {{ sorted_list('invoice_id', ', ') }} as invoice_ids
    from {{ ref('stg_invoices') }}
    group by participant_id, billing_period
)

select
    {{ about('lines.billing_period', row='lines', column='participant_id') }},
    'Invoice ' || invoice_id || ' has $' || if(status = 'tax_differs', tax || ' of tax', cast(amount as string))
    || ' for charge type ' || charge_type
    || if(status <> 'tax_differs' and invoiced_amount <> amount, ', and the month''s invoices $' || invoiced_amount, '')
    || case status
        when 'differs_from_statements' then ', but the IESO''s statements add up to $' || statement_amount || '.'
        when 'tax_differs'
            then ', but a rate of ' || {{ without_trailing_zeros('hst_rate') }} || ' gives $' || expected_tax || '.'
        else ', but our amount is $' || our_amount || '.'
    end as message,
    case
        when status = 'tax_differs' then 'Ask the IESO. If the charge has another rate, set its hst_rate_ parameter.'
        when status = 'differs_from_statements'
            then 'Check its sign, and that marts.received_statements has every day. Then ask the IESO.'
        when statement_amount is null then 'Check its sign, and give the month''s statements to `capsettle reconcile`.'
        else 'marts.reconciliation has the lines that differ.'
    end as fix
from {{ ref('invoice_check') }} as lines
where status not in ('match', 'not_compared')

union all

select
    {{ about('invoiced.billing_period', value='invoiced.participant_id') }},
    'Invoice ' || invoiced.invoice_ids || ' has no line for charge type ' || ours.charge_type || ', where our amount is $'
    || sum(ours.amount) || '.' as message,
    'Add the line to invoices if it was left out. Otherwise see marts.reconciliation.' as fix
from invoiced
inner join {{ ref('settlement_lines') }} as ours
    on invoiced.participant_id = ours.participant_id and invoiced.billing_period = ours.billing_period
where not list_contains(invoiced.charge_types, ours.charge_type)
group by invoiced.billing_period, invoiced.participant_id, invoiced.invoice_ids, ours.charge_type
having sum(ours.amount) <> 0

union all

select
    {{ about('invoiced.billing_period', value='invoiced.participant_id') }},
    'Invoice ' || invoice_ids || ' is for a participant that has no settled line.' as message,
    'Name the participant as the other extracts do.' as fix
from invoiced
where participant_id not in (select settled.participant_id from {{ ref('settlement_lines') }} as settled)
