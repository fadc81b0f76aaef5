{#
    numerator ÷ denominator, rounded once to `places`, half away from zero, as a decimal(20, places).
    It is null if the denominator is 0.

    Decimal `/` gives a float, which misses exact ties, so this divides integers:
    round(n ÷ d) = floor((2n + d) ÷ 2d). Once d is scaled to an integer, flooring 2n first changes nothing.
    `denominator_places` is the most decimals that the denominator can have; more is an error, not a rounding.
#}
{% macro divide_round(numerator, denominator, places, denominator_places=0) -%}
    {%- set scaled_denominator = 'cast(1 as decimal(38, 0)) * abs(' ~ denominator ~ ') * ' ~ 10 ** denominator_places -%}
    {%- set doubled_numerator = whole_product('abs(' ~ numerator ~ ')', 2 * 10 ** (places + denominator_places)) -%}
    {%- set units = quotient(
        doubled_numerator ~ ' + ' ~ whole(scaled_denominator),
        'nullif(2 * ' ~ whole(scaled_denominator) ~ ', 0)'
    ) -%}
    {%- set unit = '0.' ~ '0' * (places - 1) ~ '1' if places else '1' -%}
    case
        when {{ scaled_denominator }} <> floor({{ scaled_denominator }})
            then {{ fail('divide_round: the denominator has more decimals than declared') }}
        else cast(
            case when (({{ numerator }}) < 0) = (({{ denominator }}) < 0) then 1 else -1 end
            * cast({{ units }} as decimal(20, 0)) * {{ unit }}
            as decimal(20, {{ places }})
        )
    end
{%- endmacro %}


{# floor(number × factor), for an integer factor. In one step, a number with many decimals would pass 38 digits. #}
{% macro whole_product(number, factor) -%}
    {%- set wide = 'cast(1 as decimal(38, 0)) * ' ~ number -%}
    ({{ whole(wide) }} * {{ factor }} + {{ whole('(' ~ wide ~ ' - floor(' ~ wide ~ ')) * ' ~ factor) }})
{%- endmacro %}


{% macro round_to_cent(amount) -%}
    {{ divide_round(amount, '1', 2) }}
{%- endmacro %}
