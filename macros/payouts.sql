{# The join condition of a row about a meter on a day, and the row of payout_terms that holds then. #}
{% macro terms_on_day(row, terms) -%}
    {{ row }}.meter_id = {{ terms }}.meter_id
    and {{ row }}.trading_date between {{ terms }}.first_date and {{ terms }}.last_date
{%- endmacro %}


{# The rows that the ledger's `table` has frozen for customers' statements, under their own month. #}
{% macro closed_rows(table) -%}
    select
        frozen.closed_period as billing_period,
        frozen.* exclude (billing_period, version, closed_period)
    from {{ source('ledger', table) }} as frozen
    inner join {{ ref('balance_months') }} as months
        on
            frozen.closed_period = months.billing_period
            and frozen.billing_period = months.closing_period
            and frozen.version = months.closing_version
{%- endmacro %}


{# The accounts of the journal, besides one for each charge. #}
{% macro journal_accounts() -%}
    {{ return([
        'ieso_receivable', 'hst_payable', 'customer_payouts', 'customers_payable', 'holdbacks_payable', 'hst_recoverable'
    ]) }}
{%- endmacro %}
