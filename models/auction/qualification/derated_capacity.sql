with history as (
    select
        obligation_period,
        resource_id,
        count(*)::integer as hours,
        sum(mw)::decimal(20, 3) as mwh
    from {{ ref('qualification_hours') }}
    group by all
    -- A season with no bid at all is far more likely a missing file than a mean of 0.
    having bool_or(len(delivery_points) > 0)
),

-- ICAP × the de-rating factor is derated_mwh ÷ hours, so that a mean stays exact.
derated as (
    select
        requests.obligation_period,
        requests.resource_id,
        requests.icap_mw,
        requests.derate_factor as given_factor,
        history.hours as history_hours,
        coalesce(history.hours, 1) as hours,
        (
            case requests.method
                when 'submitted' then requests.icap_mw * 1::decimal(11, 10)
                when 'given' then requests.icap_mw * requests.derate_factor
                when 'storage' then requests.icap_mw * rules.storage_derate_factor
                when 'forced_outages' then requests.icap_mw * (1 - requests.eford)
                when 'contributors'
                    then
                        coalesce(requests.external_ucap_mw, 0)
                        + coalesce(requests.storage_icap_mw, 0)::decimal(20, 5)
                        * coalesce(requests.derate_factor, rules.storage_derate_factor)
                else
                    if(
                        history.hours is null, null,
                        greatest(0, least(history.mwh, requests.icap_mw * history.hours))::decimal(20, 5)
                    )
            end
        )::decimal(30, 15) as derated_mwh
    from {{ ref('qualification_inputs') }} as requests
    inner join {{ ref('auction_rules') }} as rules on requests.obligation_period = rules.obligation_period
    left join history
        on requests.obligation_period = history.obligation_period and requests.resource_id = history.resource_id
)

select
    * exclude (given_factor),
    coalesce(given_factor, derated_mwh) as factor_numerator,
    if(given_factor is null, icap_mw * hours, 1)::decimal(20, 5) as factor_denominator
from derated
