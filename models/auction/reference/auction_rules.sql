{%- set factor = 'decimal(12, 10)' -%}
{%- set types = {
    'summer_window_first_hour': 'integer',
    'summer_window_last_hour': 'integer',
    'winter_window_first_hour': 'integer',
    'winter_window_last_hour': 'integer',
    'max_market_price': 'decimal(20, 2)',
    'hdr_test_threshold': factor,
    'other_test_threshold': factor,
    'paf_floor': factor,
    'storage_derate_factor': factor,
    'production_history_seasons': 'integer',
    'small_fish_mw': 'decimal(20, 3)',
    'rsi_threshold': factor,
    'cost_uncertainty_adder': factor,
    'contingent_share_min': factor,
    'contingent_share_max': factor,
    'tie_rule': 'string',
    'virtual_limit_sets_price': 'boolean',
    'transfers_like_for_like': 'boolean',
    'deposit_share': factor,
    'prudential_share': factor,
    'prudential_days': 'integer',
} -%}

with in_force as (
    {{ parameters_in_force(ref('auction_seasons'), ref('auction_overrides')) }}
)

{{ parameters_as_columns('in_force', types) }}
