{{ config(materialized='table') }}

with findings as (
    select * from {{ ref('auction_refusals') }}
    union all
    select * from {{ ref('auction_failed_checks') }}
    union all
    {{ findings_of('warning', [
        'nothing_to_qualify',
        'unknown_peak_hours',
        'missing_output',
        'thin_history',
        'obligations_not_read',
        'member_without_history',
        'icap_not_used',
        'unused_auction_name',
        'outside_every_limit',
        'season_not_auctioned',
        'cost_not_counted',
        'offer_rejected',
        'season_without_offers',
        'minimum_not_met',
        'transfer_not_judged',
    ]) }}
    union all
    {{ findings_of('info', [
        'rule_set_not_verified',
        'not_eligible',
        'test_not_counted',
        'peak_hours_without_bid',
        'transfer_rejected',
    ]) }}
    union all by name
    select * exclude (is_from_content) from {{ ref('stg_auction_load_findings') }}
)

select * replace (coalesce(billing_period, 'auction') as billing_period) from findings
