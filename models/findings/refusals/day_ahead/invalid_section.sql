{%- set computed = "('4.8.1.9', '4.8.1.11', '4.8.1.12', '4.8.1.13', '4.8.2.3', '4.8.2.8')" -%}

select
    {{ about('amounts.billing_period', row='amounts', column='section') }},
    case
        when amounts.section in {{ computed }} then 'capsettle computes this section, so it would be counted twice.'
        else 'Ch. 9 s. 4.8 has no such section.'
    end as message,
    case
        when amounts.section in {{ computed }} then 'Remove the row, and give the starts, claims or imports behind it.'
        else 'Write one of 4.8.1.1 to 4.8.1.8, 4.8.1.10, 4.8.2.1, 4.8.2.2, or 4.8.2.4 to 4.8.2.7.'
    end as fix
from {{ ref('stg_all_non_hourly_amounts') }} as amounts
where not {{ matches('amounts.section', '4[.]8[.](1[.]([1-8]|10)|2[.][124567])') }}
