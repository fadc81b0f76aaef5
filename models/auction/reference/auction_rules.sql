with in_force as (
    {{ parameters_in_force(ref('auction_seasons'), ref('auction_overrides')) }}
)

{{ parameters_as_columns('in_force', 'auction_rules', factor='decimal(12, 10)') }}
