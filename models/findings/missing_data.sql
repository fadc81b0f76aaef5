{{ config(materialized='table') }}

{{ findings_of('warning', [
    'no_offers_on_day',
    'no_offers_in_month',
    'estimated_from_capability',
    'missing_capability',
    'missing_measurements',
    'absent_baseline_readings',
    'lfda_to_come',
    'missing_generator_intervals',
]) }}
