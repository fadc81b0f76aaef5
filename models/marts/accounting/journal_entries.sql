{{ config(materialized='view') }}

select
    concat_ws('-', postings.billing_period, 'v' || postings.version, postings.kind, postings.participant_id)
        as entry_id,
    postings.posting_date,
    postings.billing_period,
    postings.participant_id,
    postings.kind,
    coalesce(kept.account, accounts.account, postings.default_account) as account,
    cast(greatest(postings.amount, 0) as decimal(20, 2)) as debit,
    cast(greatest(-postings.amount, 0) as decimal(20, 2)) as credit,
    concat_ws(
        ': ',
        postings.billing_period || coalesce(' version ' || postings.version, ' not yet issued'),
        coalesce(
            postings.detail,
            case postings.kind when 'payout' then 'Customers'' share' when 'tax' then 'HST' else 'Net' end
        )
    ) as memo,
    postings.version,
    postings.default_account
from {{ ref('journal_postings') }} as postings
left join {{ source('ledger', 'statement_accounts') }} as kept
    on
        postings.billing_period = kept.billing_period
        and postings.version = kept.version
        and postings.default_account = kept.default_account
left join {{ ref('issued_versions') }} as recorded
    on
        postings.billing_period = recorded.billing_period
        and postings.version = recorded.version
        and not recorded.is_of_earlier_release
left join {{ ref('stg_accounts') }} as accounts
    on postings.default_account = accounts.default_account and recorded.version is null
