{{ config(materialized='table') }}

{{ findings_of('error', ['award_breaks_limit', 'award_breaks_offer']) }}
