{{ tidy_overrides(source('raw_auction', 'rule_overrides')) }}
