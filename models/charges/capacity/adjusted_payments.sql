-- Ch. 9 ss. 4.7J.2.9, 4.7J.6
select
    caap.resource_id,
    caap.billing_period,
    caap.obligation_period,
    caap.participant_id,
    caap.amount as caap_amount,
    adjustment.factor as ucap_adjustment,
    caap.billing_period <= adjustment.last_adjusted_period as is_adjusted_month,
    caap.billing_period <= adjustment.last_adjusted_period or rules.true_up_adjusts_every_month as is_in_true_up,
    {{ round_to_cent('caap.amount * adjustment.factor') }} as adjustment_amount
from {{ ref('caap') }} as caap
inner join {{ ref('ucap_adjustment') }} as adjustment
    on caap.resource_id = adjustment.resource_id and caap.obligation_period = adjustment.obligation_period
inner join {{ ref('rules') }} as rules on caap.obligation_period = rules.obligation_period
