with ended as (
    select
        buyouts.buyout_id,
        buyouts.resource_id,
        buyouts.source_file,
        buyouts.source_line,
        buyouts.mw,
        obligations.obligation_period,
        obligations.cleared_ucap_mw,
        greatest(buyouts.effective_date, periods.first_date) as ended_date,
        periods.last_date
    from {{ ref('stg_buyouts') }} as buyouts
    inner join {{ ref('stg_obligations') }} as own
        on buyouts.resource_id = own.resource_id and buyouts.obligation_period = own.obligation_period
    inner join {{ ref('stg_obligations') }} as obligations
        on
            own.resource_id = obligations.resource_id
            and {{ start_year_of('own.obligation_period') }} = {{ start_year_of('obligations.obligation_period') }}
    inner join {{ ref('obligation_periods') }} as periods on obligations.obligation_period = periods.obligation_period
    where
        own.is_contingent and obligations.is_contingent
        and (
            own.obligation_period = obligations.obligation_period
            or buyouts.effective_date < {{ winter_start_of('own.obligation_period') }}
        )
),

remainders as (
    select
        ended.*,
        coalesce(sum(cboc.mw), 0) as bought_out_mw
    from ended
    left join {{ ref('cboc') }} as cboc
        on
            ended.resource_id = cboc.resource_id
            and ended.obligation_period = cboc.obligation_period
            and ended.ended_date >= cboc.effective_date
    where ended.ended_date <= ended.last_date
    group by all
)

select
    {{ about(resource_id='remainders.resource_id', row='remainders', column='mw') }},
    buyout_id || ' leaves ' || (cleared_ucap_mw - bought_out_mw) || ' MW of a contingent obligation in '
    || obligation_period || ' on ' || ended_date || '.' as message,
    'Buy it out in full. One row will do for both seasons.' as fix
from remainders
where bought_out_mw < cleared_ucap_mw

union all

select distinct
    {{ about(resource_id='ended.resource_id', row='ended', column='resource_id') }},
    'The claw-back of ' || ended.buyout_id || ' needs the price of zone ' || resources.zone || ' in '
    || ended.obligation_period || '.' as message,
    'Add that zone and period to clearing_prices.' as fix
from ended
inner join {{ ref('stg_resources') }} as resources on ended.resource_id = resources.resource_id
left join {{ ref('stg_clearing_prices') }} as zonal
    on ended.obligation_period = zonal.obligation_period and resources.zone = zonal.zone
where zonal.price is null
