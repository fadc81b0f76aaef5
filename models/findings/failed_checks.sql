{{ config(materialized='table') }}

{{ findings_of('error', [
    'uplift_not_zero_sum',
    'true_up_exceeds_owed',
    'negative_net_after_true_up',
    'negative_cco',
    'hourly_uplift_not_zero_sum',
    'monthly_recovery_not_zero_sum',
    'monthly_distribution_not_zero_sum',
    'import_guarantee_out_of_bounds',
    'line_differs_from_charge',
    'repeated_line',
    'uncatalogued_charge',
]) }}
