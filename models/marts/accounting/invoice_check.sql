{{ config(materialized='view') }}

with our_totals as (
    select
        participant_id,
        billing_period,
        charge_type,
        sum(amount) as amount
    from {{ ref('settlement_lines') }}
    group by all
),

types as (
    select
        types.obligation_period,
        types.charge_type,
        string_agg(distinct types.charge, '+' order by types.charge) as charge,
        max(cast(rates.value as decimal(20, 10))) as hst_rate
    from {{ ref('charge_types') }} as types
    left join {{ ref('parameters') }} as rates
        on types.obligation_period = rates.obligation_period and {{ hst_parameter('types.charge') }} = rates.parameter
    group by types.obligation_period, types.charge_type
),

sides as (
    select
        invoices.*,
        types.charge,
        coalesce(types.hst_rate, rules.hst_rate) as hst_rate,
        sum(invoices.amount) over (partition by invoices.participant_id, invoices.billing_period, invoices.charge_type)
            as invoiced_amount,
        -- A table may leave out the charges that capsettle does not settle.
        case
            when complete_months.is_of_files or (not complete_months.is_of_files and types.charge is not null)
                then coalesce(theirs.statement_amount, 0)
            when not complete_months.is_of_files then theirs.statement_amount
        end as stated_amount,
        case when stated_amount is not null then coalesce(theirs.issued_amount, 0) end as issued_amount,
        theirs.tax as statement_tax,
        theirs.line_count,
        case when types.charge is not null and calendar.is_settled then coalesce(ours.amount, 0) end as our_amount
    from {{ ref('stg_invoices') }} as invoices
    left join {{ ref('calendar') }} as calendar on {{ first_day_of('invoices.billing_period') }} = calendar.trading_date
    left join {{ ref('rules') }} as rules on calendar.obligation_period = rules.obligation_period
    left join types on calendar.obligation_period = types.obligation_period and invoices.charge_type = types.charge_type
    left join {{ ref('stated_months') }} as complete_months
        on
            invoices.participant_id = complete_months.participant_id
            and invoices.billing_period = complete_months.billing_period
    {%- for relation, name in [(ref('stated_amounts'), 'theirs'), ('our_totals', 'ours')] %}
    left join {{ relation }} as {{ name }}
        on
            invoices.participant_id = {{ name }}.participant_id
            and invoices.billing_period = {{ name }}.billing_period
            and invoices.charge_type = {{ name }}.charge_type
    {%- endfor %}
),

taxed as (
    select
        *,
        {{ round_to_cent('amount * hst_rate') }} as expected_tax,
        invoiced_amount in (stated_amount, issued_amount) as is_as_stated
    from sides
)

select
    invoice_id,
    charge_type,
    participant_id,
    billing_period,
    charge,
    cast(amount as decimal(20, 2)) as amount,
    cast(invoiced_amount as decimal(20, 2)) as invoiced_amount,
    cast(stated_amount as decimal(20, 2)) as statement_amount,
    cast(issued_amount as decimal(20, 2)) as issued_amount,
    cast(our_amount as decimal(20, 2)) as our_amount,
    cast(tax as decimal(20, 2)) as tax,
    hst_rate,
    expected_tax,
    cast(statement_tax as decimal(20, 2)) as statement_tax,
    case
        when not is_as_stated then 'differs_from_statements'
        -- The statements' lines are each rounded, by at most half a cent.
        when tax <> expected_tax and (tax = statement_tax and abs(tax - expected_tax) <= 0.005 * line_count) is not true
            then 'tax_differs'
        when our_amount <> coalesce(stated_amount, invoiced_amount) then 'differs_from_ours'
        when stated_amount is null and our_amount is null then 'not_compared'
        else 'match'
    end as status,
    invoice_date,
    paid_date,
    source_file,
    source_line
from taxed
