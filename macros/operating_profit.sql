{#
    OP(P, Q, B) of Ch. 9 s. 3.8A.2: P × Q less the cost of Q along the offer B. Q is in MW, so it is in dollars an hour.

    Selects every column of `relation`, whose rows each belong to an import, with `<prefix>cost` and `<prefix>profit`.
    `price` and `quantity` are its columns, and `stage` is the SQL that picks the offer.
    No quantity needs no price and no offer. Any other that lacks one has a null profit, which refuses the run.
#}
{% macro operating_profit(relation, price, quantity, stage, prefix='') -%}
    {%- set mw = 'imports.' ~ quantity -%}
    {%- set cost = 'pair.cost_below + (' ~ mw ~ ' - pair.from_mw) * pair.price' -%}
    select
        imports.*,
        cast(case when {{ mw }} = 0 then 0 else {{ cost }} end as decimal(18, 5)) as {{ prefix }}cost,
        cast(case when {{ mw }} = 0 then 0 else imports.{{ price }} * {{ mw }} - ({{ cost }}) end as decimal(18, 5))
            as {{ prefix }}profit
    from {{ relation }} as imports
    left join {{ ref('offer_curves') }} as pair
        on
            {{ same_import('imports', 'pair') }}
            and pair.stage = {{ stage }}
            and {{ mw }} > pair.from_mw
            and {{ mw }} <= pair.quantity_mw
{%- endmacro %}


{# −min(0, Σ OP ÷ 12), rounded: the guarantee of an hour whose intervals' OP add up to `profit`. #}
{% macro offer_guarantee(profit) -%}
    {{ divide_round('-least(0, ' ~ profit ~ ')', '12', 2) }}
{%- endmacro %}
