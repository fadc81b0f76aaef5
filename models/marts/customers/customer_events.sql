with events as (
    {{ closed_rows('statement_events') }}

    union all by name

    select
        months.billing_period,
        sites.participant_id,
        terms.customer_id,
        sites.resource_id,
        sites.meter_id,
        terms.site_name,
        sites.trading_date,
        sites.kind,
        activations.first_hour,
        activations.last_hour,
        sites.hours,
        sites.hours_measured,
        sites.nominated_mw,
        sites.baseline_mw,
        sites.consumption_mw,
        sites.delivered_mw,
        sites.delivered_ratio
    from {{ ref('site_records') }} as sites
    inner join {{ ref('measured_activations') }} as activations
        on sites.resource_id = activations.resource_id and sites.trading_date = activations.trading_date
    inner join {{ ref('payout_terms') }} as terms on {{ terms_on_day('sites', 'terms') }}
    inner join {{ ref('balance_months') }} as months on activations.billing_period = months.billing_period
    where months.status = 'draft'
)

select
    participant_id,
    customer_id,
    billing_period,
    events.* exclude (participant_id, customer_id, billing_period)
from events
