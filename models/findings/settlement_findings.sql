select * from {{ ref('refusals') }}
union all
select * from {{ ref('failed_checks') }}
union all
select * from {{ ref('missing_data') }}
union all
{{ findings_of('warning', [
    'nothing_to_settle',
    'issued_period_emptied',
    'similar_name',
    'unknown_price_location',
    'effective_after_period',
    'meter_in_two_resources',
    'missing_derate_factor',
    'missing_carc',
    'no_standby_notices',
    'untested_resource',
    'unshared_uplift',
    'unshared_total',
    'overlapping_starts',
    'positive_debit',
]) }}
union all
{{ findings_of(none, ['unassessed_dispatchable_load']) }}
union all
{{ findings_of('info', [
    'outside_commitment_period',
    'rule_set_without_text',
    'day_ahead_study',
    'earlier_buyout_rule',
    'possible_administration_charge',
    'partly_overlapped_start',
    'dispatch_failure',
    'costless_dispatch_failure',
    'outage_not_in_readings',
    'uplift_not_settled',
    'totals_not_shared',
    'meter_without_terms',
    'terms_without_meter',
]) }}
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
