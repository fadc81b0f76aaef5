with repeats as (
    select
        owner_id,
        billing_period,
        min((own_day, file_name, source_line)) as one,
        max((own_day, file_name, source_line)) as other
    from {{ ref('standing_amounts') }}
    where amount <> 0
    group by owner_id, billing_period, location, charge_type, trading_date, hour_ending, amount
    having min(sha256) < max(sha256)
),

pairs as (
    select
        owner_id,
        billing_period,
        struct_extract_at(other, 2) as source_file,
        struct_extract_at(one, 2) as first_file,
        min(struct_extract_at(other, 3)) as source_line,
        min_by(struct_extract_at(one, 3), struct_extract_at(other, 3)) as first_line,
        count(*) as lines
    from repeats
    group by all
)

select
    {{ about('pairs.billing_period', row='pairs', value='pairs.owner_id') }},
    first_file || ' line ' || first_line || ' is the same detail line'
    || if(lines > 1, ', and the two files have ' || lines || ' such', '')
    || '. Both files stand, so both count.' as message,
    'Check with the IESO whether the later file adjusts the earlier or repeats it. If it repeats a whole month, '
    || 'reconcile that month as a table.' as fix
from pairs
