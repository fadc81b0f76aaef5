{# Each delivery point's `share` of the month's total for `charge`, in proportion to its withdrawals. #}
{% macro monthly_shares(charge) -%}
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

    select * from shares
{%- endmacro %}
