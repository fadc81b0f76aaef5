{%- set factor = 'decimal(20, 10)' -%}
{%- set price = 'decimal(20, 2)' -%}
{%- set types = {
    'summer_window_first_hour': 'integer',
    'summer_window_last_hour': 'integer',
    'winter_window_first_hour': 'integer',
    'winter_window_last_hour': 'integer',
    'bid_price_floor': price,
    'max_market_price': price,
    'hdr_consecutive_hours': 'integer',
    'dispatchable_load_needs_standby': 'boolean',
    'rac_cap_ratio': factor,
    'minimum_obligation_mw': 'decimal(20, 3)',
    'buyout_share': factor,
    'deficiency_multiplier': factor,
    'dispatch_charge_applies': 'boolean',
    'dispatch_charge_quantity': 'string',
    'dispatch_compliance_ratio': factor,
    'hdr_test_rate': price,
    'hdr_test_threshold': factor,
    'other_test_threshold': factor,
    'capacity_charge_uses_cnpf': 'boolean',
    'shortfall_threshold': factor,
    'preliminary_statement_days': 'integer',
    'disagreement_days': 'integer',
    'baseline_lookback_days': 'integer',
    'baseline_suitable_days': 'integer',
    'baseline_highest_days': 'integer',
    'adjustment_hours': 'integer',
    'adjustment_gap_hours': 'integer',
    'in_day_factor_min': factor,
    'in_day_factor_max': factor,
    'outage_max_days': 'integer',
    'outage_end_hours': 'integer',
    'outage_notice_days': 'integer',
    'outage_consumption_ratio': factor,
    'outage_peak_months': 'integer',
    'day_ahead_uplift': 'string',
    'swing_threshold': factor,
} -%}

select
    {%- for name, type in types.items() %}
    cast(max(case when parameter = '{{ name }}' then value end) as {{ type }}) as {{ name }},
    {%- endfor %}
    obligation_period
from {{ ref('parameters') }}
group by obligation_period
