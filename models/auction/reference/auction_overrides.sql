{{ config(materialized='ephemeral') }}

{{ check_overrides('(' ~ tidy_overrides(source('raw_auction', 'rule_overrides')) ~ ')') }}
