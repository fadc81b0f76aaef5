{# Each extract that names a delivery point or a meter, and the column that does. #}
{% macro point_name_columns() -%}
    {{ return([
        ('energy_offers', 'delivery_point'),
        ('standing_offers', 'delivery_point'),
        ('generator_capability', 'delivery_point'),
        ('dispatch_schedules', 'delivery_point'),
        ('meter_readings', 'meter_id'),
        ('meter_corrections', 'meter_id'),
        ('contributor_outages', 'meter_id'),
    ]) }}
{%- endmacro %}
