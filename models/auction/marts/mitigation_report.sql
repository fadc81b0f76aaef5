with counted as (
    select
        obligation_period,
        resource_id,
        if(is_approved, 'cap_approved', 'cap_denied') as measure,
        cap_type
    from {{ ref('resource_offer_caps') }}

    {% for scope in ['system_wide', 'zonally'] %}
    union

    select
        obligation_period,
        resource_id,
        'mitigated_{{ scope }}' as measure,
        null as cap_type
    from {{ ref('mitigation') }}
    where is_mitigated_{{ scope }}
    {% endfor %}
)

select
    counted.obligation_period,
    counted.measure,
    counted.cap_type,
    sum(qualified.ucap_mw)::decimal(20, 3) as ucap_mw
from counted
inner join {{ ref('qualified_capacity') }} as qualified
    on counted.obligation_period = qualified.obligation_period and counted.resource_id = qualified.resource_id
group by all
order by all
