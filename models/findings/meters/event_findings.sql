{{ config(materialized='table') }}

{{ findings_named('warning', ['lfda_to_come', 'meter_in_two_resources', 'similar_name', 'unknown_price_location']) }}
union all
{{ findings_named('info', ['outage_not_in_readings', 'outage_not_valid']) }}
