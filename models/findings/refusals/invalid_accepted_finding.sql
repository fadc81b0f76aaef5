with acceptable as (
    select code from {{ ref('finding_codes') }}
    where not is_error
),

refused as (
    select
        accepted.*,
        accepted.code in (select known.code from {{ ref('finding_codes') }} as known) as is_error
    from {{ ref('stg_accepted_findings') }} as accepted
    where accepted.code not in (select acceptable.code from acceptable)
),

nearest as (
    select
        refused.source_file,
        refused.source_line,
        acceptable.code
    from refused
    cross join acceptable
    qualify
        row_number() over (
            partition by refused.source_file, refused.source_line
            order by levenshtein(substr(refused.code, 1, 60), acceptable.code), acceptable.code
        ) <= 3
)

select
    {{ about(row='refused', column='code') }},
    case
        when refused.is_error then 'This is an error, and only a warning can be accepted.'
        else 'No run gives a warning with this code.'
    end as message,
    case
        when refused.is_error then 'Remove the row.'
        else
            'Write the code as a run prints it. The nearest are '
            || {{ sorted_list('nearest.code', ', ') }} || '.'
    end as fix
from refused
inner join nearest on refused.source_file = nearest.source_file and refused.source_line = nearest.source_line
group by refused.source_file, refused.source_line, refused.code, refused.is_error
