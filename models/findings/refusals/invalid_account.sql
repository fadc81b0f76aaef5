with names as (
    select lower(charge) as default_account from {{ ref('charge_catalogue') }}
    union all
    select unnest({{ journal_accounts() }}) as default_account
),

accounts as (
    select
        *,
        row_number() over (partition by default_account order by source_file, source_line) > 1 as is_repeated
    from {{ ref('stg_accounts') }}
)

select
    {{ about(row='accounts', column='default_account', value='accounts.written_account') }},
    if(is_repeated, 'An earlier row names the same account.', 'The journal has no account of this name.') as message,
    if(
        is_repeated,
        'Keep one of the two rows.',
        'Write {{ journal_accounts() | join(', ') }} or a charge''s code.'
        || {{ nearest_name('accounts.default_account', 'names', 'default_account') }}
    ) as fix
from accounts
where is_repeated or default_account not in (select names.default_account from names)
