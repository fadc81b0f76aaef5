{%- set kind = "if(laminations.is_offer_contingent, 'contingent', 'stand-alone')" -%}

select * from {{ ref('offer_faults') }}

union all by name

select
    conflicts.offer_key,
    conflicts.rule,
    '2021 auction design s. 8.1' as section,
    case conflicts.rule
        when 'multiple_not_single'
            then
                'an earlier offer stands, and several ' || {{ kind }}
                || ' offers must each be one full lamination a season'
        when 'multiple_same_price' then 'an earlier stand-alone offer has the same price'
        when 'too_many_offers' then 'the resource already has 20 ' || {{ kind }} || ' offers'
        when 'contingent_duplicate' then 'it repeats an earlier contingent offer'
        else 'the contingent and stand-alone offers do not reach the same largest quantity'
    end as explanation,
    {{ about('laminations.obligation_period', 'laminations.resource_id', row='laminations', column='offer_id') }}
from {{ ref('offer_conflicts') }} as conflicts
inner join {{ ref('offered_laminations') }} as laminations on conflicts.offer_key = laminations.offer_key
qualify
    row_number() over (
        partition by conflicts.offer_key order by laminations.obligation_period, laminations.lamination
    ) = 1
