{{ config(materialized='ephemeral') }}

{{ holidays_by_rule(ref('obligation_periods')) }}
