{#- The warnings that capsettle/extracts gives. A test keeps this list fresh. -#}
{%- set of_the_reader = [
    'doubtful_marks', 'doubtful_zone', 'extract_emptied', 'missing_channel', 'missing_times', 'misspelled_column',
    'register_readings', 'replaced_file', 'total_as_name', 'unheeded_title', 'unknown_column',
    'unknown_measurement', 'unread_channel', 'unread_series', 'unread_sheets', 'unused_file', 'unused_mapping',
] -%}

{% for group, codes in dict(finding_groups(), reader=of_the_reader, stale=['stale_auction']).items() %}
select
    listed.code,
    {{ 'true' if group.endswith(('refusals', 'checks')) else 'false' }} as is_error
from (
    values
    {%- for code in codes %}
    ('{{ code }}'){{ ',' if not loop.last }}
    {%- endfor %}
) as listed (code)
union
{% endfor %}
select
    code,
    false as is_error
from {{ ref('stg_load_findings') }}
