-- Each request is judged on what the approved ones before it have left.
with recursive turns as (
    select distinct
        obligation_period,
        0::bigint as turn,
        null::varchar as transfer_id,
        null::varchar as broken_rule,
        null::varchar as label,
        []::varchar[] as approved
    from {{ ref('screened_transfers') }}

    union all

    select
        requests.obligation_period,
        requests.turn,
        requests.transfer_id,
        coalesce(requests.broken_rule, returning_to.rule, breach.rule) as broken_rule,
        breach.label,
        if(
            coalesce(requests.broken_rule, returning_to.rule, breach.rule) is null,
            list_append(turns.approved, requests.transfer_id),
            turns.approved
        ) as approved
    from turns
    inner join {{ ref('screened_transfers') }} as requests
        on turns.obligation_period = requests.obligation_period and turns.turn + 1 = requests.turn
    cross join
        lateral (
            select min('zone_left_earlier') as rule
            from {{ ref('screened_transfers') }} as earlier
            where
                list_contains(turns.approved, earlier.transfer_id)
                and earlier.from_participant_id = requests.to_participant_id
                and earlier.from_zone = requests.to_zone
                and earlier.from_zone <> earlier.to_zone
                and requests.from_zone <> requests.to_zone
        ) as returning_to
    left join
        lateral (
            select
                own.label,
                own.opening_mw + own.change_mw + coalesce(
                    sum(earlier.change_mw) filter (where list_contains(turns.approved, earlier.transfer_id)), 0
                ) as closing_mw,
                case
                    when own.change_mw < 0 and closing_mw < own.min_mw
                        then if(own.kind = 'resource', 'exceeds_obligation', 'below_minimum')
                    when own.change_mw > 0 and closing_mw > own.max_mw
                        then if(own.kind = 'resource', 'exceeds_ucap', 'above_maximum')
                    when own.kind = 'resource' and closing_mw > 0 and closing_mw < 1 then 'remainder_under_1_mw'
                end as rule
            from {{ ref('transfer_effects') }} as own
            inner join {{ ref('transfer_effects') }} as earlier
                on own.kind = earlier.kind and own.account_id = earlier.account_id
            where own.transfer_id = requests.transfer_id
            group by own.kind, own.label, own.change_mw, own.opening_mw, own.min_mw, own.max_mw
            order by rule is null asc, own.kind desc, own.change_mw asc, own.label asc
            limit 1
        ) as breach
        on true
)

select
    transfer_id,
    broken_rule,
    label
from turns
where turn > 0
