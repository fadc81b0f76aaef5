{{ config(materialized='table') }}

{{ findings_of('error', [
    'unknown_resource',
    'name_differs_in_case',
    'shared_delivery_point',
    'missing_capacity_price',
    'transfer_without_sides',
    'transfer_exceeds_holding',
    'negative_obligation',
    'wrong_resource_type',
    'conflicting_offer_pair',
    'second_capacity_test',
    'unmeasurable_test',
    'reduction_before_test',
    'missing_schedule',
    'missing_emergency_price',
    'invalid_class_a_load',
    'unknown_parameter',
    'invalid_parameter_value',
]) }}
