with listed as (
    {% for charge in all_charges() %}
    select '{{ charge }}' as charge
    {% if not loop.last %}union all{% endif %}
    {% endfor %}
)

select
    {{ about() }},
    coalesce(listed.charge, catalogue.charge) || ' is in only one of the charge catalogue and all_charges().'
        as message,
    'Add it to seeds/charge_catalogue.csv and macros/charge_codes.sql.' as fix
from listed
full outer join {{ ref('charge_catalogue') }} as catalogue on listed.charge = catalogue.charge
where listed.charge is null or catalogue.charge is null
