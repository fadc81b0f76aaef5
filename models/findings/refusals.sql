{{ config(materialized='table') }}

{{ findings_of('error', 'refusals') }}
