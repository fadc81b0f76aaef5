select
    {{ about('obligation_period', row='limits', column='min_mw') }},
    'The offers can meet only ' || {{ in_mw('cleared_mw') }} || ' of the minimum for ' || label || ' in '
    || obligation_period || '.' as message,
    'Check the minimum, and whether offers there were left out.' as fix
from {{ ref('limit_totals') }} as limits
where cleared_mw < min_mw
