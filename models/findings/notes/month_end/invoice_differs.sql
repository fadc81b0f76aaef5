with invoiced as (
    select
        participant_id,
        billing_period,
        list(charge_type) as charge_types,
        {{ sorted_list('invoice_id', ', ') }} as invoice_ids
    from {{ ref('stg_invoices') }}
    group by participant_id, billing_period
),

billed as (
    select distinct
        participant_id,
        billing_period,
        charge_type,
        invoiced_amount
    from {{ ref('invoice_check') }}
),

-- Each month may match by itself while an adjustment is billed in neither of two, or in both.
totals as (
    select
        stated.participant_id,
        stated.charge_type,
        min(stated.billing_period) as first_period,
        max(stated.billing_period) as last_period,
        sum(stated.statement_amount) as statement_amount,
        sum(stated.issued_amount) as issued_amount,
        coalesce(sum(lines.invoiced_amount), 0) as invoiced_amount
    from {{ ref('stated_amounts') }} as stated
    semi join invoiced
        on stated.participant_id = invoiced.participant_id and stated.billing_period = invoiced.billing_period
    semi join {{ ref('stated_months') }} as months
        on stated.participant_id = months.participant_id and stated.billing_period = months.billing_period
    left join billed as lines
        on
            stated.participant_id = lines.participant_id
            and stated.billing_period = lines.billing_period
            and stated.charge_type = lines.charge_type
    where stated.is_covered
    group by stated.participant_id, stated.charge_type
    having bool_and(coalesce(lines.invoiced_amount in (stated.statement_amount, stated.issued_amount), true))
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
            then
                'Check its sign, and in marts.received_statements that every day has come and none was replaced after '
                || 'the invoice. Then ask the IESO.'
        when statement_amount is null then 'Check its sign, and give the month''s statements to `capsettle reconcile`.'
        else 'marts.reconciliation has the lines that differ.'
    end as fix
from {{ ref('invoice_check') }} as lines
where status not in ('match', 'not_compared')

union all

select
    {{ about('invoiced.billing_period', value='invoiced.participant_id') }},
    'Invoice ' || invoiced.invoice_ids || ' has no line for charge type ' || ours.charge_type
    || ', where our amount is $' || sum(ours.amount) || '.' as message,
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

union all

select
    {{ about('last_period', value='participant_id') }},
    'The invoices of ' || if(first_period < last_period, first_period || ' to ', '') || last_period || ' have $'
    || invoiced_amount || ' in all for charge type ' || charge_type || ', but those months'' statements have $'
    || issued_amount || '.' as message,
    'An adjustment may be on no invoice, or on two. Add any line that was left out of invoices, or ask the IESO.' as fix
from totals
where invoiced_amount not in (statement_amount, issued_amount)
