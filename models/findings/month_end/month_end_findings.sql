{{ config(materialized='table') }}

{{ findings_of('info', 'month_end') }}
