{{ config(materialized='table') }}

{{ findings_of('error', [
    'unknown_auction_resource',
    'entity_differs_in_case',
    'invalid_auction_override',
    'invalid_qualification_request',
    'missing_auction_parameters',
    'invalid_demand_curve',
    'invalid_auction_limit',
    'import_without_interface',
    'missing_default_offer_cap',
    'invalid_offer_cap_request',
]) }}
