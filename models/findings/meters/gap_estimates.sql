{{ config(materialized='table') }}

with gaps as (
    select
        used.resource_id,
        used.meter_id,
        used.reading_date as trading_date,
        used.reading_hour as hour_ending,
        min_by(rules.estimate_line_hours, used.trading_date) as estimate_line_hours,
        min_by(rules.estimate_like_days, used.trading_date) as estimate_like_days
    from {{ ref('meter_consumption') }} as used
    inner join {{ ref('calendar') }} as calendar on used.trading_date = calendar.trading_date
    inner join {{ ref('rules') }} as rules on calendar.obligation_period = rules.obligation_period
    where not used.is_complete
    group by used.resource_id, used.meter_id, used.reading_date, used.reading_hour
),

-- The hours on either side of each gap, and the gap's own.
surroundings as (
    select
        gaps.*,
        steps.n as hours_away,
        {{ plus_hours('gaps.trading_date', 'gaps.hour_ending - 1 + steps.n') }} as starts_at
    from gaps
    inner join {{ integers(-24, 24) }} as steps on abs(steps.n) <= gaps.estimate_line_hours
),

wanted as (
    select
        meter_id,
        hour(starts_at) + 1 as hour_ending,
        max(cast(starts_at as date)) as last_date
    from surroundings
    group by meter_id, hour(starts_at)
),

read_hours as (
    select
        readings.meter_id,
        readings.trading_date,
        readings.hour_ending,
        cast(sum(readings.kwh) as decimal(20, 3)) as kwh,
        count(*) = 12 or count(readings.interval_number) = 0 as is_complete,
        bit_or({{ interval_bit('readings.interval_number') }}) as interval_bits
    from {{ ref('stg_meter_readings') }} as readings
    inner join wanted
        on
            readings.meter_id = wanted.meter_id
            and readings.hour_ending = wanted.hour_ending
            and readings.trading_date <= wanted.last_date
    group by readings.meter_id, readings.trading_date, readings.hour_ending
),

sides as (
    select
        near.resource_id,
        near.meter_id,
        near.trading_date,
        near.hour_ending,
        near.estimate_line_hours,
        {%- for side, sign in [('before', '<'), ('after', '>')] %}
        min(abs(near.hours_away)) filter (where hours.is_complete and near.hours_away {{ sign }} 0) as hours_{{ side }},
        min_by(hours.kwh, abs(near.hours_away)) filter (where hours.is_complete and near.hours_away {{ sign }} 0)
            as kwh_{{ side }},
        {%- endfor %}
        max(hours.interval_bits) filter (where near.hours_away = 0) as interval_bits
    from surroundings as near
    left join read_hours as hours
        on
            near.meter_id = hours.meter_id
            and cast(near.starts_at as date) = hours.trading_date
            and hour(near.starts_at) + 1 = hours.hour_ending
    group by near.resource_id, near.meter_id, near.trading_date, near.hour_ending, near.estimate_line_hours
),

like_days as (
    select
        gaps.resource_id,
        gaps.meter_id,
        gaps.trading_date,
        gaps.hour_ending,
        earlier.kwh
    from gaps
    inner join {{ ref('calendar') }} as gap_days on gaps.trading_date = gap_days.trading_date
    inner join read_hours as earlier
        on
            gaps.meter_id = earlier.meter_id
            and gaps.hour_ending = earlier.hour_ending
            and gaps.trading_date > earlier.trading_date
    inner join {{ ref('calendar') }} as days
        on earlier.trading_date = days.trading_date and gap_days.is_business_day = days.is_business_day
    anti join {{ ref('stg_activations') }} as activations
        on gaps.resource_id = activations.resource_id and earlier.trading_date = activations.trading_date
    where earlier.is_complete
    qualify row_number() over (
        partition by gaps.resource_id, gaps.meter_id, gaps.trading_date, gaps.hour_ending
        order by earlier.trading_date desc
    ) <= gaps.estimate_like_days
),

means as (
    select
        resource_id,
        meter_id,
        trading_date,
        hour_ending,
        count(*) as days_averaged,
        cast(sum(kwh) as decimal(20, 3)) as total_kwh
    from like_days
    group by resource_id, meter_id, trading_date, hour_ending
),

chosen as (
    select
        sides.*,
        means.days_averaged,
        means.total_kwh,
        case
            when sides.hours_before + sides.hours_after - 1 <= sides.estimate_line_hours then 'line'
            when means.days_averaged > 0 then 'like_days'
        end as method
    from sides
    left join means on {{ same_hour('sides', 'means') }} and sides.meter_id = means.meter_id
)

select
    resource_id,
    meter_id,
    trading_date,
    hour_ending,
    method,
    cast(case when method = 'like_days' then days_averaged end as integer) as days_averaged,
    case method
        when 'line'
            then {{ divide_round(
                'kwh_before * hours_after + kwh_after * hours_before', 'hours_before + hours_after', 3
            ) }}
        else {{ divide_round('total_kwh', 'days_averaged', 3) }}
    end as kwh,
    cast(coalesce(interval_bits, 0) as integer) as interval_bits
from chosen
where method is not null
