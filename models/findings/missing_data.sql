{{ config(materialized='table') }}

{{ findings_of('warning', 'missing_data') }}
