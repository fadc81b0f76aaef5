-- What each entry posts to an account: positive is a debit. All that an issued version posts comes from the ledger.
with versions as (
    select
        billing_period,
        version,
        coalesce(previous_version, version - 1) as previous_version,
        -- A restatement is posted when it is made, in Eastern Standard Time, since its own month may be closed.
        greatest(
            last_day({{ first_day_of('billing_period') }}),
            case when version > 1 then cast({{ plus_hours('issued_at', -5) }} as date) end
        ) as posting_date
    from {{ source('ledger', 'statements') }}
),

adjustments as (
    select
        'statement' as kind,
        billing_period,
        version,
        participant_id,
        charge,
        coalesce(obligation_period, {{ season_of(first_day_of('billing_period')) }}) as obligation_period,
        amount - previous_amount as amount
    from {{ source('ledger', 'statement_lines') }}

    union all by name

    select
        'accrual' as kind,
        billing_period,
        participant_id,
        charge,
        adjustment as amount
    from {{ ref('pending_adjustments') }}

    union all by name

    select
        'accrual' as kind,
        lines.billing_period,
        lines.participant_id,
        lines.charge,
        lines.amount
    from {{ ref('settlement_lines') }} as lines
    anti join versions on lines.billing_period = versions.billing_period
),

rates as (
    select
        billing_period,
        version,
        obligation_period,
        parameter,
        cast(value as decimal(20, 10)) as rate
    from {{ source('ledger', 'statement_parameters') }}
    where starts_with(parameter, 'hst_rate')
),

taxable as (
    select
        adjustments.billing_period,
        adjustments.version,
        adjustments.participant_id,
        adjustments.charge,
        -- A version that recorded no rate has Ontario's since 2010, which must not follow the parameter.
        coalesce(own.rate, general.rate, 0.13) as rate,
        cast(sum(adjustments.amount) as decimal(20, 2)) as amount
    from adjustments
    left join rates as own
        on {{ same_version('adjustments', 'own') }} and {{ hst_parameter('adjustments.charge') }} = own.parameter
    left join rates as general on {{ same_version('adjustments', 'general') }} and general.parameter = 'hst_rate'
    where adjustments.kind = 'statement'
    group by all
),

taxes as (
    select
        *,
        {{ round_to_cent('amount * rate') }} as tax
    from taxable
),

-- After a lost version, what was owed before is not known.
payouts as (
    select
        versions.billing_period,
        versions.version,
        owed.participant_id,
        owed.customer_id,
        case when owed.version = versions.version then owed.amount else -owed.amount end as amount
    from versions
    inner join {{ ref('issued_payouts') }} as owed
        on
            versions.billing_period = owed.billing_period
            and owed.version in (versions.version, versions.previous_version)
    where
        owed.customer_id is not null
        and (
            versions.previous_version = 0
            or exists (
                select 1 from versions as base
                where base.billing_period = versions.billing_period and base.version = versions.previous_version
            )
        )
),

balances as (
    select * from {{ source('ledger', 'statement_balances') }}
),

{%- set sides = [
    ('adjustments', 'kind', "'ieso_receivable'", 'null', 'amount'),
    ('adjustments', 'kind', 'lower(charge)', 'charge', '-amount'),
    ('taxes', "'tax'", "'ieso_receivable'", 'null', 'tax'),
    ('taxes', "'tax'", "'hst_payable'", "'HST on ' || charge", '-tax'),
    ('payouts', "'payout'", "'customer_payouts'", 'null', 'amount'),
    ('payouts', "'payout'", "'customers_payable'", "'Owed to ' || customer_id", '-amount'),
    ('balances', "'payout'", "'customers_payable'", "'Held back from ' || customer_id", 'held_back'),
    ('balances', "'payout'", "'holdbacks_payable'", "'Held back from ' || customer_id", '-held_back'),
    ('balances', "'payout'", "'holdbacks_payable'", "'Released to ' || customer_id", 'released'),
    ('balances', "'payout'", "'customers_payable'", "'Released to ' || customer_id", '-released'),
    ('balances', "'payout'", "'hst_recoverable'", "'HST charged by ' || customer_id", 'hst'),
    ('balances', "'payout'", "'customers_payable'", "'HST charged by ' || customer_id", '-hst'),
] %}

postings as (
    {%- for rows, kind, account, detail, amount in sides %}
    select
        {{ kind }} as entry_kind,
        billing_period,
        version,
        participant_id,
        {{ account }} as default_account,
        {{ detail }} as detail,
        sum({{ amount }}) as posted
    from {{ rows }}
    group by all
    {% if not loop.last %}union all{% endif %}
    {%- endfor %}
)

select
    postings.entry_kind as kind,
    postings.billing_period,
    postings.version,
    postings.participant_id,
    postings.default_account,
    postings.detail,
    postings.posted as amount,
    coalesce(
        versions.posting_date,
        case
            when postings.billing_period in (select issued.billing_period from versions as issued)
                then {{ last_settled_date() }}
            else last_day({{ first_day_of('postings.billing_period') }})
        end
    ) as posting_date
from postings
left join versions on postings.billing_period = versions.billing_period and postings.version = versions.version
where postings.posted <> 0
