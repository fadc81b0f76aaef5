{%- set faults = [
    ('derate_factor', "method = 'submitted' and derate_factor <> 1",
        "'An HDR or a system import is not de-rated.'", "'Leave it blank, or write 1.'"),
    ('icap_mw', 'is_needed and icap_mw is null and (power_mw is null) = (energy_mwh is null)',
        "resource_id || ' has no ICAP.'",
        "'Give icap_mw' || case resource_type when 'storage' then ', or power_mw and energy_mwh'"
        ~ " when 'generator_import' then ' and derate_factor, or external_ucap_mw' else '' end || '.'"),
    ('energy_mwh', 'has_storage and power_mw is not null and energy_mwh is null',
        "'Storage has a power but no energy.'", "'Give both, or neither.'"),
    ('power_mw', 'has_storage and power_mw is null and energy_mwh is not null',
        "'Storage has an energy but no power.'", "'Give both, or neither.'"),
    ('derate_factor', 'is_needed and method is null and icap_mw is not null',
        "'There is nothing to take ' || resource_id || '''s de-rating factor from.'",
        "'Give derate_factor, or ' || if(resource_type = 'generation',"
        ~ " 'eford (the fleet''s, for a unit with under five years), or hydro as its technology.', 'external_ucap_mw.')"),
    ('icap_mw', "method = 'contributors' and icap_mw < coalesce(external_ucap_mw, 0) + coalesce(storage_icap_mw, 0)",
        "'The whole import''s ICAP is less than that of its parts.'",
        "'Correct it or leave it blank. Give its storage as power_mw and energy_mwh.'"),
    ('derate_factor', "is_needed and method in ('production', 'bids') and history_hours is null",
        "resource_id || ' has no ' || if(method = 'bids', 'day-ahead bids', 'production_history')"
        ~ " || ' in the peak hours of ' || last_completed_period"
        ~ " || if(method = 'bids', '.', ' or the like seasons before it.')",
        "'Add them, with ontario_demand for the same days, or give derate_factor.'"),
    ('previous_delivered_mw', 'is_half_tested and previous_delivered_mw is null',
        "'The previous test has a cleared ICAP but no delivered MW.'",
        "'Give both, or settle ' || last_completed_period || ' in this warehouse first.'"),
    ('previous_cleared_icap_mw', 'is_half_tested and previous_cleared_icap_mw is null',
        "'The previous test has a delivered MW but no cleared ICAP.'",
        "'Give both, or settle ' || last_completed_period || ' in this warehouse first.'"),
] -%}

with requests as (
    select
        requests.*,
        derated.history_hours,
        requests.exclusion is null as is_needed,
        requests.resource_type in ('storage', 'generator_import') as has_storage,
        not requests.is_test_data_missing
        and (paf.previous_delivered_mw is null) <> (paf.previous_cleared_icap_mw is null) as is_half_tested
    from {{ ref('qualification_inputs') }} as requests
    inner join {{ ref('derated_capacity') }} as derated
        on requests.obligation_period = derated.obligation_period and requests.resource_id = derated.resource_id
    inner join {{ ref('performance_adjustment') }} as paf
        on requests.obligation_period = paf.obligation_period and requests.resource_id = paf.resource_id
)

{% for column, condition, message, fix in faults %}
select
    {{ about('obligation_period', 'resource_id', row='requests', column=column) }},
    {{ message }} as message,
    {{ fix }} as fix
from requests
where {{ condition }}
{% if not loop.last %}union all{% endif %}
{% endfor %}
