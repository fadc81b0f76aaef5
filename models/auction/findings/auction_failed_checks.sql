{{ config(materialized='table') }}

{{ findings_of('error', 'auction_checks') }}
