{# Whether a model's table is there. `run` and `auction` each build without the other. #}
{% macro is_built(relation) -%}
    {{ return(execute and load_relation(relation) is not none) }}
{%- endmacro %}


{# numerator ÷ denominator, rounded down to `places`. Neither is negative. See `divide_round`. #}
{% macro divide_down(numerator, denominator, places, denominator_places=0) -%}
    {%- set wide_one = 'cast(1 as decimal(38, 0))' -%}
    {%- set units = quotient(
        whole_product('(' ~ numerator ~ ')', 10 ** (places + denominator_places)),
        'nullif(' ~ whole(wide_one ~ ' * (' ~ denominator ~ ') * ' ~ 10 ** denominator_places) ~ ', 0)'
    ) -%}
    cast(cast({{ units }} as decimal(30, 0)) * 0.{{ '0' * (places - 1) }}1 as decimal(30, {{ places }}))
{%- endmacro %}


{# 12.500 → '12.5 MW' #}
{% macro in_mw(mw) -%}
    ({{ without_trailing_zeros('cast(' ~ mw ~ ' as decimal(20, 3))') }} || ' MW')
{%- endmacro %}


{# '2024-winter' → 2024, the year of the auction's two seasons. #}
{% macro start_year_of(obligation_period) -%}
    cast(left({{ obligation_period }}, 4) as integer)
{%- endmacro %}


{# What a row of `limit_effects` makes of the price around it. #}
{% macro price_within(effects, enclosing_price) -%}
    case
        when {{ effects }}.dearest_forced_price > {{ enclosing_price }} then {{ effects }}.dearest_forced_price
        when {{ effects }}.cheapest_kept_out_price < {{ enclosing_price }}
            then greatest({{ effects }}.cheapest_kept_out_price, {{ effects }}.dearest_accepted_price)
    end
{%- endmacro %}


{# Which side of that limit sets the price, or null if neither does. #}
{% macro binding_side(effects, enclosing_price) -%}
    case
        when {{ effects }}.dearest_forced_price > {{ enclosing_price }} then 'minimum'
        when {{ effects }}.cheapest_kept_out_price < {{ enclosing_price }} then 'maximum'
    end
{%- endmacro %}


{# Equations 5 to 10 of the 2021 design: each cost of an offer cap request, and the types that count it. #}
{% macro offer_cap_costs() -%}
    {%- set closing = ['mothball', 'deregistration'] -%}
    {{ return({
        'non_performance_cost': ['energy_only', 'export', 'demand_response'] + closing,
        'fuel_cost': ['energy_only', 'export'] + closing,
        'opportunity_cost': ['export'],
        'capital_cost': closing,
        'fixed_om_cost': closing,
        'administrative_cost': closing,
        'variable_cost': closing,
        'inventory_cost': closing,
        'lost_market_revenue': closing,
        'exit_cost': closing,
        'remaining_life_cost': ['deregistration'],
        'customer_capital_cost': ['demand_response'],
        'acquisition_cost': ['demand_response'],
        'retention_cost': ['demand_response'],
        'network_cost': ['demand_response'],
        'test_cost': ['demand_response'],
        'emergency_cost': ['demand_response'],
    }) }}
{%- endmacro %}


{# The obligation period that shares an auction with this one. #}
{% macro other_season_of(obligation_period) -%}
    (left({{ obligation_period }}, 5) || case when {{ obligation_period }} like '%summer' then 'winter' else 'summer' end)
{%- endmacro %}


{# The first day of the winter of this obligation period's auction. #}
{% macro winter_start_of(obligation_period) -%}
    make_date({{ start_year_of(obligation_period) }}, 11, 1)
{%- endmacro %}


{#
    The buy-outs that others bring with them. A buy-out of a contingent obligation that takes effect before
    winter ends the other season's too, unless that has been bought out already.
#}
{% macro linked_buyouts(buyouts, obligations) -%}
    select * from (
        select
            buyouts.buyout_id,
            other.obligation_period,
            buyouts.resource_id,
            other.cleared_ucap_mw as mw,
            buyouts.accepted_date,
            buyouts.effective_date,
            buyouts.source_file,
            buyouts.source_line,
            row_number() over (
                partition by buyouts.resource_id, other.obligation_period
                order by buyouts.effective_date, buyouts.buyout_id
            ) as turn
        from {{ buyouts }} as buyouts
        inner join {{ obligations }} as own
            on buyouts.resource_id = own.resource_id and buyouts.obligation_period = own.obligation_period
        inner join {{ obligations }} as other
            on
                own.resource_id = other.resource_id
                and other.obligation_period = {{ other_season_of('own.obligation_period') }}
        left join {{ buyouts }} as earlier
            on
                other.resource_id = earlier.resource_id
                and other.obligation_period = earlier.obligation_period
                and earlier.accepted_date <= buyouts.accepted_date
        where
            own.is_contingent and other.is_contingent and earlier.buyout_id is null
            and buyouts.effective_date < {{ winter_start_of('buyouts.obligation_period') }}
    ) as linked
    where turn = 1
{%- endmacro %}
