with tests as (
    select
        requests.obligation_period,
        requests.resource_id,
        requests.icap_mw,
        requests.is_test_data_missing,
        rules.paf_floor,
        -- Only a test held under the rules that brought in the PAF can lower it.
        {{ first_day_of_season('requests.last_completed_period') }} >= {{ start_of('auction_2024') }}
            as is_test_counted,
        coalesce(requests.previous_cleared_icap_mw, settled.cicap_mw) as previous_cleared_icap_mw,
        coalesce(requests.previous_delivered_mw, settled.delivered_mw) as previous_delivered_mw,
        if(requests.is_hdr, past.hdr_test_threshold, past.other_test_threshold) as threshold,
        -- A settled test may carry the IESO's own verdict, which stands unless the request gives other figures.
        if(
            coalesce(requests.previous_cleared_icap_mw, requests.previous_delivered_mw) is null, settled.is_failed, null
        ) as verdict
    from {{ ref('qualification_inputs') }} as requests
    inner join {{ ref('auction_rules') }} as rules on requests.obligation_period = rules.obligation_period
    inner join {{ ref('auction_rules') }} as past on requests.last_completed_period = past.obligation_period
    left join {{ ref('settled_tests') }} as settled
        on requests.last_completed_period = settled.obligation_period and requests.resource_id = settled.resource_id
),

judged as (
    select
        *,
        least(icap_mw, previous_cleared_icap_mw)::decimal(20, 5) as promised_mw,
        case
            when is_test_data_missing then 'data_missing'
            when previous_delivered_mw is null then 'none'
            when coalesce(verdict, previous_delivered_mw < threshold * previous_cleared_icap_mw) then 'failed'
            else 'passed'
        end as previous_test,
        is_test_counted and previous_test = 'failed' and previous_delivered_mw < promised_mw as is_adjusted,
        (is_test_counted and is_test_data_missing)
        or (is_adjusted and previous_delivered_mw < paf_floor * promised_mw) as is_floored
    from tests
)

select
    obligation_period,
    resource_id,
    previous_test,
    previous_cleared_icap_mw,
    previous_delivered_mw,
    is_test_counted,
    -- The PAF is the ratio of these two whole numbers, so that UCAP is exact.
    case
        when is_floored then (paf_floor::decimal(20, 10) * 10000000000)::bigint
        when is_adjusted then (previous_delivered_mw * 100000)::bigint
        else 1
    end as paf_numerator,
    case when is_floored then 10000000000 when is_adjusted then (promised_mw * 100000)::bigint else 1 end
        as paf_denominator
from judged
