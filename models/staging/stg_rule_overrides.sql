{{ tidy_overrides(source('raw', 'rule_overrides')) }}
