{{ config(materialized='table') }}

select * from {{ ref('missing_data') }}
union all
{{ findings_of('warning', 'warnings') }}
union all
{{ findings_of(none, 'own_severity') }}
union all
select
    severity,
    code,
    null as billing_period,
    null as resource_id,
    message,
    fix,
    source_file,
    source_line,
    column_name,
    value
from {{ ref('stg_load_findings') }}
