{#
    dbt must know a model's parents before it can read a seed, so the codes of seeds/charge_catalogue.csv
    are listed again here. The check `uncatalogued_charge` stops any run in which the two differ.
#}

{# What resources are paid and charged: the cost that the capacity uplift recovers. #}
{% macro capacity_resource_charges() -%}
    {{ return([
        'CAAP', 'CAAC', 'CADC', 'CAADM', 'CACC', 'CACIF', 'CACD', 'CAIPA', 'CABOC', 'CATAP', 'CAEOP', 'CAACT', 'CACT',
    ]) }}
{%- endmacro %}


{% macro day_ahead_charges() -%}
    {{ return([
        'RT_IOG', 'DA_IOG', 'IOG_OFFSET', 'DA_IFC', 'RT_GCG', 'DA_GCG', 'DA_FCC',
        'HOURLY_UPLIFT', 'MONTHLY_RECOVERY', 'MONTHLY_DISTRIBUTION',
    ]) }}
{%- endmacro %}


{% macro all_charges() -%}
    {{ return(capacity_resource_charges() + ['CAU'] + day_ahead_charges()) }}
{%- endmacro %}


{# The parameter that overrides a charge type: charge_type_cact, charge_type_cau_a. #}
{% macro charge_type_parameter(charge, component) -%}
    'charge_type_' || lower({{ charge }}) || coalesce('_' || {{ component }}, '')
{%- endmacro %}
