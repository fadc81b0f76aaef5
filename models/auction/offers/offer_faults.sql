{%- set quantity_rule = 'Ch. 7 s. 18.6.3.3' -%}
{%- set price_rule = 'Ch. 7 s. 18.6.3.2' -%}
{%- set design_rule = '2021 auction design s. 8.1' -%}

with laminations as (
    select
        own.*,
        max(own.quantity_mw) over (partition by own.offer_key, own.obligation_period) = own.quantity_mw as is_last,
        coalesce(qualified.is_eligible, false) as is_eligible,
        qualified.ucap_mw,
        qualified.offerable_mw,
        terms.max_price,
        if(own.is_offer_contingent, mitigation.contingent_offer_cap, mitigation.offer_cap) as offer_cap,
        other.price as other_price,
        own.price::decimal(20, 2) + other.price as both_prices,
        rules.contingent_share_min,
        rules.contingent_share_max
    from {{ ref('offered_laminations') }} as own
    inner join {{ ref('auction_terms') }} as terms on own.obligation_period = terms.obligation_period
    inner join {{ ref('auction_rules') }} as rules on own.obligation_period = rules.obligation_period
    left join {{ ref('qualified_capacity') }} as qualified
        on own.obligation_period = qualified.obligation_period and own.resource_id = qualified.resource_id
    left join {{ ref('mitigation') }} as mitigation
        on own.obligation_period = mitigation.obligation_period and own.resource_id = mitigation.resource_id
    left join {{ ref('offered_laminations') }} as other
        on
            own.offer_key = other.offer_key
            and own.lamination = other.lamination
            and own.obligation_period <> other.obligation_period
),

{%- set faults = [
    ('not_qualified', 'Ch. 7 ss. 18.2.1, 18.2A.2', 'resource_id', 'not is_eligible',
        "'the resource has no eligible capacity in ' || obligation_period"),
    ('under_1_mw', design_rule, 'quantity_mw', 'is_last and quantity_mw < 1', "'it totals under 1 MW'"),
    ('quantity_step', quantity_rule, 'quantity_mw', 'quantity_mw <= 0 or quantity_mw % 0.1 <> 0',
        "'a quantity is not a positive multiple of 0.1 MW'"),
    ('over_ucap', quantity_rule, 'quantity_mw', 'is_eligible and quantity_mw > ucap_mw',
        "'it exceeds the UCAP of ' || " ~ in_mw('ucap_mw')),
    ('over_deposit', '2021 auction design s. 7.5', 'quantity_mw',
        'is_eligible and quantity_mw > offerable_mw and offerable_mw < ucap_mw',
        "'it exceeds the ' || " ~ in_mw('offerable_mw') ~ " || ' that the deposit covers'"),
    ('too_many_laminations', 'Ch. 7 s. 18.6.3', 'quantity_mw', 'lamination > 20', "'it has over 20 laminations'"),
    ('price_not_rising', price_rule, 'price', 'price <= price_below', "'its price does not rise with its quantity'"),
    ('price_out_of_range', price_rule, 'price', 'price not between 0 and max_price',
        "'a price is not from 0 to ' || max_price"),
    ('over_offer_cap', '2021 auction design s. 6.3.1', 'price', 'price > offer_cap',
        "'a price is above the offer cap of ' || offer_cap"),
    ('partly_contingent', design_rule, 'is_contingent', 'is_offer_contingent and not is_contingent',
        "'only some of its laminations are contingent'"),
    ('contingent_partial', design_rule, 'is_partial', 'is_offer_contingent and is_partial',
        "'a contingent lamination is partial'"),
    ('contingent_unpaired', design_rule, 'offer_id', 'is_offer_contingent and other_price is null',
        "'a contingent lamination has no partner in the other season'"),
    ('contingent_spread', design_rule, 'price',
        "obligation_period like '%summer'"
        ~ ' and price not between contingent_share_min * both_prices and contingent_share_max * both_prices',
        "'the summer price is not from ' || " ~ without_trailing_zeros('contingent_share_min') ~ " || ' to ' || "
        ~ without_trailing_zeros('contingent_share_max') ~ " || ' of the two seasons'' ' || both_prices"),
] %}

faults as (
    {%- for rule, section, column, condition, explanation in faults %}
    select
        offer_key,
        lamination,
        {{ loop.index }} as precedence,
        '{{ rule }}' as rule,
        '{{ section }}' as section,
        {{ explanation }} as explanation,
        {{ about('obligation_period', 'resource_id', row='laminations', column=column) }}
    from laminations
    where {{ condition }}
    {% if not loop.last %}union all{% endif %}
    {%- endfor %}
)

select * exclude (lamination) from faults
qualify row_number() over (partition by offer_key, rule order by billing_period, lamination) = 1
