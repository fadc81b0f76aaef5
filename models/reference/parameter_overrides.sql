{{ check_overrides(ref('stg_rule_overrides')) }}
