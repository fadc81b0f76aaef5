{{ config(materialized='ephemeral') }}

{{ check_overrides(ref('stg_auction_rule_overrides')) }}
