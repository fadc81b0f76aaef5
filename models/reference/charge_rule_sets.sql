with spans as (
    select
        charges.charge,
        sets.rule_set,
        greatest(case when sets.is_earliest then date '1900-01-01' else sets.first_date end, charges.first_date)
            as first_date,
        least(sets.last_date, charges.last_date, date '9999-12-31') as last_date
    from {{ ref('charge_catalogue') }} as charges
    inner join {{ ref('rule_sets') }} as sets on charges.subject = sets.subject
)

select * from spans
where first_date <= last_date
