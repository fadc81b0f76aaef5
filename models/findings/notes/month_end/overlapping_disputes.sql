with pursued as (
    select * from {{ ref('disputed_subjects') }}
    where status in ('filed', 'upheld') and superseded_by is null
)

select
    {{ about('disputes.billing_period', row='disputes', column='participant_id') }},
    'Dispute ' || disputes.dispute_id || ' overlaps ' || min(earlier.dispute_id)
    || ', so marts.dispute_positions may count the same dollars for both.' as message,
    'Give the wider one as a row for each resource, day or hour that it claims, and spell their charge alike.' as fix
from pursued as disputes
inner join pursued as earlier
    on
        disputes.participant_id = earlier.participant_id
        and disputes.billing_period = earlier.billing_period
        and (disputes.source_file, disputes.source_line) > (earlier.source_file, earlier.source_line)
        and (
            disputes.charge = earlier.charge
            or list_contains(earlier.charge_types, try_cast(disputes.charge as integer))
            or list_contains(disputes.charge_types, try_cast(earlier.charge as integer))
        )
        {%- for column in ['resource_id', 'trading_date', 'hour_ending'] %}
        and coalesce(disputes.{{ column }} = earlier.{{ column }}, true)
        {%- endfor %}
group by
    disputes.dispute_id, disputes.billing_period, disputes.participant_id, disputes.source_file, disputes.source_line
