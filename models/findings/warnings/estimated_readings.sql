with months as (
    select
        resource_id,
        trading_date,
        billing_period
    from {{ ref('assessed_activations') }}

    union

    -- A measured shortfall adjusts the season's earlier months, and cuts the obligation of its later ones.
    select
        tests.resource_id,
        tests.test_date as trading_date,
        obligated.billing_period
    from {{ ref('test_deliveries') }} as tests
    inner join {{ ref('ucap_adjustment') }} as adjustment
        on tests.resource_id = adjustment.resource_id and tests.test_date = adjustment.test_date
    inner join {{ ref('obligated_months') }} as obligated
        on tests.resource_id = obligated.resource_id and tests.obligation_period = obligated.obligation_period
    where tests.basis = 'measured'
),

estimates as (
    select
        months.billing_period,
        months.resource_id,
        energy.*,
        dense_rank() over (
            partition by months.billing_period, months.resource_id, energy.meter_id
            order by energy.trading_date desc, energy.hour_ending desc
        ) as hours_from_here,
        row_number() over (
            partition by months.billing_period, months.resource_id, energy.meter_id
            order by energy.trading_date, energy.hour_ending, energy.source_file, energy.source_line
        ) as place
    from {{ ref('meter_energy') }} as energy
    inner join {{ ref('meter_consumption') }} as used
        on
            energy.meter_id = used.meter_id
            and energy.trading_date = used.reading_date
            and energy.hour_ending = used.reading_hour
    inner join months on used.resource_id = months.resource_id and used.trading_date = months.trading_date
    where energy.is_estimated
)

select
    {{ about('estimates.billing_period', 'estimates.resource_id', row='estimates', column='meter_id') }},
    'The amounts of ' || resource_id || ' in ' || billing_period || ' rest on estimates of meter ' || meter_id || ' in '
    || case hours_from_here when 1 then '' else hours_from_here || ' hours, the first of them ' end
    || trading_date || ' hour ' || hour_ending || '.' as message,
    case
        when is_correction then 'Replace this correction when there is an actual reading.'
        else 'Add the actual readings, which replace the estimates.'
    end || ' If none will come, accept this warning in accepted_findings.' as fix
from estimates
where place = 1
