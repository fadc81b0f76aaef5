{%- set roles = ['in_cact', 'shared_by', 'shared_by_if_monthly'] -%}

with listed as (
    {% for charge, its_roles in charge_roles().items() %}
    select
        {% for role in roles %}
        '{{ its_roles.get(role, '') }}' as {{ role }},
        {% endfor %}
        '{{ charge }}' as charge
    {% if not loop.last %}union all{% endif %}
    {% endfor %}
)

select
    {{ about() }},
    coalesce(listed.charge, catalogue.charge)
    || ' is not the same in seeds/charge_catalogue.csv as in macros/declared_lists.sql.' as message,
    'Run `make docs`, which writes the second from the first.' as fix
from listed
full outer join {{ ref('charge_catalogue') }} as catalogue on listed.charge = catalogue.charge
where
    listed.charge is null
    or catalogue.charge is null
    {% for role in roles %}
    or listed.{{ role }} <> coalesce(catalogue.{{ role }}, '')
    {% endfor %}
