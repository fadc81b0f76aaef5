with available as (
    {% for variable in ['drebq', 'caeo'] %}
    select
        resource_id,
        trading_date,
        hour_ending,
        mw
    from {{ ref(variable) }}
    {% if not loop.last %}union all{% endif %}
    {% endfor %}
)

select
    cco.resource_id,
    cco.trading_date,
    cco.hour_ending,
    cco.billing_period,
    cco.obligation_period,
    available.mw as available_mw,
    cco.mw as cco_mw,
    cicap.mw as cicap_mw,
    rules.rac_cap_ratio,
    cast(least(available.mw, rules.rac_cap_ratio * cco.mw, cicap.mw) as decimal(20, 13)) as mw
from {{ ref('cco') }} as cco
inner join available
    on
        cco.resource_id = available.resource_id
        and cco.trading_date = available.trading_date
        and cco.hour_ending = available.hour_ending
inner join {{ ref('cicap') }} as cicap on cco.resource_id = cicap.resource_id and cco.trading_date = cicap.trading_date
inner join {{ ref('rules') }} as rules on cco.obligation_period = rules.obligation_period
