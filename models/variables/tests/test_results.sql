with tests as (
    select
        tests.resource_id,
        tests.test_date,
        tests.billing_period,
        tests.obligation_period,
        tests.notice_date,
        tests.is_hdr,
        tests.is_disputed,
        tests.verdict,
        tests.mw as delivered_mw,
        cco.mw as cco_mw,
        cicap.mw as cicap_mw,
        {{ test_threshold('tests.is_hdr') }} as threshold,
        adjustment.factor is not null as has_shortfall,
        adjustment.factor as ucap_adjustment,
        tests.source_file,
        tests.source_line
    from {{ ref('test_deliveries') }} as tests
    inner join {{ ref('daily_cco') }} as cco
        on tests.resource_id = cco.resource_id and tests.test_date = cco.trading_date
    inner join {{ ref('cicap') }} as cicap
        on tests.resource_id = cicap.resource_id and tests.test_date = cicap.trading_date
    inner join {{ ref('rules') }} as rules on tests.obligation_period = rules.obligation_period
    left join {{ ref('ucap_adjustment') }} as adjustment
        on tests.resource_id = adjustment.resource_id and tests.test_date = adjustment.test_date
    where cco.mw > 0
)

select
    *,
    coalesce(verdict = 'fail', delivered_mw < threshold * cicap_mw) as is_failed,
    {{ least_delivery('threshold * cicap_mw') }} as pass_mw
from tests
