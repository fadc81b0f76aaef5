{# The lines of `charge`: the month's total of that name, with `sign`, shared over the month's withdrawals. #}
{% macro monthly_shares(charge, sign) -%}
    with withdrawals as (
        select
            billing_period,
            participant_id,
            delivery_point as resource_id,
            cast(sum(mwh) as decimal(20, 3)) as mwh
        from {{ ref('stg_withdrawals') }}
        group by billing_period, participant_id, delivery_point
    ),

    pools as (
        select
            withdrawals.*,
            totals.amount as total_amount,
            totals.withdrawn_mwh
        from withdrawals
        inner join {{ ref('non_hourly_totals') }} as totals on withdrawals.billing_period = totals.billing_period
        where totals.charge = '{{ charge }}'
    ),

    shares as (
        {{ share_pro_rata(
            'pools', pool='billing_period', total='total_amount', weight='mwh', tie_order='participant_id, resource_id'
        ) }}
    )

    select
        {{ settlement_line(charge, 'shares', has_obligation_period=false) }},
        total_amount,
        mwh,
        withdrawn_mwh,
        {{ sign }}share as amount
    from shares
{%- endmacro %}
