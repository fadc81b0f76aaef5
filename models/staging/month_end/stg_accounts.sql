{{ config(materialized='table') }}

select
    {{ replace_matches('lower(default_account)', '[ -]', '_') }} as default_account,
    default_account as written_account,
    account,
    source_file,
    source_line
from {{ source('raw', 'accounts') }}
