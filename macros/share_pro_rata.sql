{#
    Selects every column of `relation` and `share`: each row's part of `total`, in proportion to `weight`.
    Each row of a pool gets the floor of its cents, and the cents left over go to the largest remainders,
    then in `tie_order`, so that the shares add up to the total exactly. A pool with no weight shares nothing.
    `total` is the same on all rows of a pool; `weight` is not negative and has at most three decimals.
#}
{% macro share_pro_rata(relation, pool, total, weight, tie_order) -%}
    with weighed as (
        select
            *,
            {{ whole('abs(' ~ total ~ ') * 100') }} * {{ whole(weight ~ ' * 1000') }} as weighted_cents,
            nullif({{ whole('sum(' ~ weight ~ ') over (partition by ' ~ pool ~ ') * 1000') }}, 0) as pool_weight
        from {{ relation }}
    ),

    floored as (
        select
            *,
            {{ quotient('weighted_cents', 'pool_weight') }} as floor_cents,
            row_number() over (
                partition by {{ pool }} order by weighted_cents % pool_weight desc, {{ tie_order }}
            ) as remainder_rank
        from weighed
    ),

    topped_up as (
        select
            *,
            remainder_rank <= abs({{ total }}) * 100 - sum(floor_cents) over (partition by {{ pool }})
                as has_extra_cent
        from floored
    )

    select
        *,
        cast(
            case when {{ total }} < 0 then -0.01 else 0.01 end
            * cast(coalesce(floor_cents, 0) + case when has_extra_cent then 1 else 0 end as decimal(20, 0))
            as decimal(20, 2)
        ) as share
    from topped_up
{%- endmacro %}
