# Written by snapshot.py from the last release. Do not edit it.
commands:
  demo: --warehouse $CAPSETTLE_WAREHOUSE --verbose -v
  sample: folder !folder --scale
  init: folder !folder --type
  check: extracts !extracts --through --memory-limit --verbose -v
  run: extracts !extracts --warehouse $CAPSETTLE_WAREHOUSE --through --engine --engine=duckdb --engine=spark --spark-address
    --spark-storage --memory-limit --verbose -v
  explain: --resource !--resource --charge !--charge --period !--period --participant --date --hour --version --full --json
    --warehouse $CAPSETTLE_WAREHOUSE
  issue: period !period --kind --kind=preliminary --kind=final --kind=recalculated --accept-warnings --write --warehouse $CAPSETTLE_WAREHOUSE
  statements: period --version --write --warehouse $CAPSETTLE_WAREHOUSE
  reconcile: files !files --tolerance --participant --statement-date --dispute --notice --warehouse $CAPSETTLE_WAREHOUSE
  restore: --warehouse $CAPSETTLE_WAREHOUSE
  forecast: extracts !extracts --scenario --through --period --resource --assumptions --export --warehouse $CAPSETTLE_WAREHOUSE
    --memory-limit --verbose -v
  query: sql !sql --output -o --max-rows --warehouse $CAPSETTLE_WAREHOUSE --memory-limit
  export: folder !folder --format --format=csv --format=parquet --format=xlsx --period --participant --table --customers --warehouse
    $CAPSETTLE_WAREHOUSE --memory-limit
  report: file !file --period --participant --warehouse $CAPSETTLE_WAREHOUSE --memory-limit
  auction: extracts !extracts --warehouse $CAPSETTLE_WAREHOUSE --write-obligations --time-limit --memory-limit --verbose -v
  orchestrate: extracts $CAPSETTLE_EXTRACTS --warehouse $CAPSETTLE_WAREHOUSE --port --home $DAGSTER_HOME
  load: extracts !extracts --warehouse --through
dagster:
  assets: auction auction_steps/auction_areas auction_steps/auction_buyouts auction_steps/auction_calendar auction_steps/auction_failed_checks
    auction_steps/auction_findings auction_steps/auction_overrides auction_steps/auction_refusals auction_steps/auction_resources
    auction_steps/auction_rules auction_steps/auction_seasons auction_steps/auction_terms auction_steps/award_breaks_limit
    auction_steps/award_breaks_offer auction_steps/capacity_limits auction_steps/capital_amortization auction_steps/cleared_laminations
    auction_steps/cost_not_counted auction_steps/day_ahead_bids auction_steps/derated_capacity auction_steps/entity_differs_in_case
    auction_steps/icap_not_used auction_steps/import_without_interface auction_steps/invalid_auction_limit auction_steps/invalid_auction_override
    auction_steps/invalid_demand_curve auction_steps/invalid_offer_cap_request auction_steps/invalid_qualification_request
    auction_steps/judged_transfers auction_steps/limit_effects auction_steps/limit_members auction_steps/limit_totals auction_steps/limited_laminations
    auction_steps/member_without_history auction_steps/minimum_not_met auction_steps/missing_auction_parameters auction_steps/missing_default_offer_cap
    auction_steps/not_eligible auction_steps/nothing_to_qualify auction_steps/offer_conflicts auction_steps/offer_faults auction_steps/offer_rejected
    auction_steps/offered_laminations auction_steps/ontario_zones auction_steps/outside_every_limit auction_steps/peak_hours
    auction_steps/performance_adjustment auction_steps/qualification_hours auction_steps/qualification_inputs auction_steps/queued_transfers
    auction_steps/rejected_offers auction_steps/resource_controllers auction_steps/screened_transfers auction_steps/season_not_auctioned
    auction_steps/season_without_offers auction_steps/settled_tests auction_steps/tested_areas auction_steps/transfer_accounts
    auction_steps/transfer_effects auction_steps/transfer_not_judged auction_steps/transfer_rejected auction_steps/unknown_auction_resource
    auction_steps/unknown_peak_hours auction_steps/unused_auction_name auction_steps/valid_laminations auction_steps/zone_prices
    billing_period charges/caac charges/caact charges/caadm charges/caap charges/caboc charges/cacc charges/cacd charges/cacif
    charges/cact charges/cadc charges/caeop charges/caipa charges/capacity_cost charges/catap charges/cau charges/closing_months
    charges/da_fcc charges/da_gcg charges/da_ifc charges/da_iog charges/hourly_uplift charges/iog_offset charges/monthly_distribution
    charges/monthly_recovery charges/rt_gcg charges/rt_iog charges/running_true_ups findings/absent_baseline_readings findings/assessed_activations
    findings/conflicting_offer_pair findings/costless_dispatch_failure findings/day_ahead_name_differs_in_case findings/effective_after_period
    findings/estimated_from_capability findings/failed_checks findings/falling_offer_price findings/hourly_uplift_not_zero_sum
    findings/import_guarantee_out_of_bounds findings/invalid_class_a_load findings/invalid_contingent_buyout findings/invalid_parameter_value
    findings/invalid_run_time findings/invalid_section findings/issued_period_emptied findings/line_differs_from_charge findings/meter_gaps
    findings/meter_in_two_resources findings/meter_without_terms findings/missing_capacity_price findings/missing_carc findings/missing_data
    findings/missing_emergency_price findings/missing_generator_intervals findings/missing_intertie_offer findings/missing_interval_price
    findings/missing_measurements findings/missing_schedule findings/monthly_distribution_not_zero_sum findings/monthly_recovery_not_zero_sum
    findings/name_differs_in_case findings/near_miss_names findings/negative_cco findings/negative_net_after_true_up findings/negative_obligation
    findings/no_offers_in_month findings/no_offers_on_day findings/no_standby_notices findings/nothing_to_settle findings/obligated_months
    findings/outage_not_in_readings findings/outside_commitment_period findings/overlapping_starts findings/positive_debit
    findings/quantity_beyond_offer findings/reduction_before_test findings/refusals findings/repeated_line findings/resource_coverage
    findings/second_capacity_test findings/settlement_findings findings/shared_delivery_point findings/similar_name findings/terms_without_meter
    findings/totals_not_shared findings/transfer_exceeds_holding findings/transfer_without_sides findings/true_up_exceeds_owed
    findings/unassessed_dispatchable_load findings/uncatalogued_charge findings/uncosted_imports findings/unknown_parameter
    findings/unknown_resource findings/unmeasurable_test findings/unshared_costs findings/unshared_total findings/unshared_totals
    findings/unshared_uplift findings/untested_resource findings/unvalued_quantities findings/uplift_balances findings/uplift_not_settled
    findings/uplift_not_zero_sum findings/wrong_resource_type forecast/expected_standby_days forecast/expected_tests forecast/planned_outages
    ledger/receipts ledger/received_lines ledger/statement_lines ledger/statement_payouts ledger/statements marts/auction_awards
    marts/auction_deposits marts/auction_limit_results marts/auction_prices marts/auction_results marts/billing_periods marts/compared_amounts
    marts/contributor_payouts marts/contributor_shares marts/current_payouts marts/demand_curve marts/dim_charges marts/dim_dates
    marts/dim_participants marts/dim_resources marts/fact_lines marts/findings marts/likely_causes marts/line_sensitivities
    marts/mitigation marts/mitigation_report marts/monthly_summary marts/nomination_weights marts/offer_outcomes marts/payout_enrolments
    marts/payout_lines marts/payout_terms marts/pending_adjustments marts/performance_weights marts/pivotal_supplier_tests
    marts/post_auction_report marts/prudential_support marts/qualified_capacity marts/receipt_coverage marts/received_amounts
    marts/reconciliation marts/resource_availability marts/resource_offer_caps marts/season_summary marts/settlement_lines
    marts/statement_lines marts/supply_curve marts/swings marts/transfer_decisions marts/true_up_positions raw/activations
    raw/buyouts raw/capacity_tests raw/clearing_prices raw/contributor_outages raw/contributor_terms raw/contributors raw/data_failures
    raw/dispatch_schedules raw/energy_offers raw/files raw/fuel_claims raw/generator_capability raw/generator_intervals raw/generator_starts
    raw/holidays raw/hourly_prices raw/import_calls raw/intertie_offers raw/intertie_schedules raw/interval_prices raw/load_findings
    raw/loads raw/market_amounts raw/market_totals raw/meter_readings raw/non_hourly_amounts raw/obligations raw/ontario_demand
    raw/overcommitments raw/production_history raw/registered_capability raw/resource_members raw/resources raw/rule_overrides
    raw/run_settings raw/sharing_groups raw/standby_notices raw/standing_offers raw/testing_windows raw/transfers raw/withdrawals
    raw_auction/auction_limits raw_auction/auction_offers raw_auction/auction_parameters raw_auction/buyouts raw_auction/cleared_offers
    raw_auction/cleared_periods raw_auction/control_entities raw_auction/energy_offers raw_auction/holidays raw_auction/load_findings
    raw_auction/offer_cap_requests raw_auction/ontario_demand raw_auction/production_history raw_auction/prudential_reductions
    raw_auction/qualification_requests raw_auction/resource_members raw_auction/resources raw_auction/rule_overrides raw_auction/standing_offers
    raw_auction/transfer_requests raw_auction/zone_groups reference/built_in_holidays reference/calendar reference/charge_catalogue
    reference/charge_type_defaults reference/charge_types reference/holiday_rules reference/input_months reference/obligation_periods
    reference/parameter_defaults reference/parameter_definitions reference/parameter_overrides reference/parameters reference/rules
    reference/settled_months reference/window_hours staging/stg_activations staging/stg_buyouts staging/stg_capacity_tests
    staging/stg_clearing_prices staging/stg_contributor_outages staging/stg_contributors staging/stg_data_failures staging/stg_delivery_points
    staging/stg_dispatch_schedules staging/stg_energy_offers staging/stg_fuel_claims staging/stg_generator_capability staging/stg_generator_intervals
    staging/stg_generator_starts staging/stg_holidays staging/stg_horizon staging/stg_hourly_prices staging/stg_import_calls
    staging/stg_intertie_offers staging/stg_intertie_schedules staging/stg_loads staging/stg_market_amounts staging/stg_market_totals
    staging/stg_meter_readings staging/stg_non_hourly_amounts staging/stg_obligations staging/stg_overcommitments staging/stg_registered_capability
    staging/stg_resources staging/stg_rule_overrides staging/stg_sharing_groups staging/stg_standby_notices staging/stg_standing_offers
    staging/stg_testing_windows staging/stg_transfers staging/stg_withdrawals statement variables/activation_hours variables/activation_meters
    variables/all_buyouts variables/baseline variables/baseline_days variables/be variables/buyout_days variables/cacp variables/cacp_h
    variables/caeo variables/capacity_movements variables/carc variables/cboc variables/cco variables/cicap variables/claw_back_days
    variables/cnpf variables/curtailment variables/da_isd variables/daily_availability variables/daily_cco variables/dispatch_compliance
    variables/dqsi variables/dqsw variables/drebq variables/drsqty variables/eim variables/emp variables/enrolled_meters variables/hdrbp
    variables/hdrdc variables/hdrtapr variables/held_capacity variables/hourly_availability variables/hourly_quantity variables/husa
    variables/import_call_results variables/import_guarantees variables/in_day_factor variables/last_bid_pairs variables/measured_activations
    variables/measured_hours variables/meter_consumption variables/meter_curtailment variables/meter_energy variables/mi variables/mqsi
    variables/mqsw variables/non_hourly_totals variables/obligation_cuts variables/obligation_days variables/ocmw variables/offer_curves
    variables/offer_pairs variables/offer_runs variables/operating_profits variables/pdr_be variables/pdr_dqsi variables/qsi_adj
    variables/rac variables/resource_consumption variables/resource_schedules variables/stand_in_offers variables/standard_baseline
    variables/start_intervals variables/start_revenues variables/tbq variables/test_deliveries variables/test_results variables/ucap_adjustment
    variables/valid_outages warehouse
  checks: auction:auction_holds auction:extracts_accepted auction:no_warnings billing_period:agrees_with_ieso billing_period:extracts_accepted
    billing_period:hourly_uplift_nets_to_zero billing_period:import_guarantee_within_bounds billing_period:inputs_complete
    billing_period:keys_unique billing_period:monthly_distribution_nets_to_zero billing_period:monthly_recovery_nets_to_zero
    billing_period:no_large_swing billing_period:no_line_differs_from_charge billing_period:no_negative_cco billing_period:no_uncatalogued_charge
    billing_period:true_ups_within_bounds billing_period:unchanged_since_issued billing_period:uplift_nets_to_zero statement:ready_to_issue
  jobs: clear_auction settle_month settle_range
  schedules: statement_days
  sensors: extracts_changed run_failed
tables:
  auction_steps.auction_areas: area:varchar kind:varchar
  auction_steps.auction_calendar: trading_date:date billing_period:varchar obligation_period:varchar holiday_name:varchar
    is_business_day:boolean business_day_number:integer first_window_hour:integer last_window_hour:integer window_hours:integer
  auction_steps.auction_failed_checks: severity:varchar code:varchar billing_period:varchar resource_id:varchar message:varchar
    fix:varchar source_file:varchar source_line:integer column_name:varchar value:varchar
  auction_steps.auction_findings: severity:varchar code:varchar billing_period:varchar resource_id:varchar message:varchar
    fix:varchar source_file:varchar source_line:integer column_name:varchar value:varchar
  auction_steps.auction_refusals: severity:varchar code:varchar billing_period:varchar resource_id:varchar message:varchar
    fix:varchar source_file:varchar source_line:integer column_name:varchar value:varchar
  auction_steps.auction_rules: summer_window_first_hour:integer summer_window_last_hour:integer winter_window_first_hour:integer
    winter_window_last_hour:integer max_market_price:decimal(20,2) hdr_test_threshold:decimal(12,10) other_test_threshold:decimal(12,10)
    paf_floor:decimal(12,10) storage_derate_factor:decimal(12,10) production_history_seasons:integer small_fish_mw:decimal(20,3)
    rsi_threshold:decimal(12,10) cost_uncertainty_adder:decimal(12,10) contingent_share_min:decimal(12,10) contingent_share_max:decimal(12,10)
    deposit_share:decimal(12,10) prudential_share:decimal(12,10) prudential_days:integer obligation_period:varchar
  auction_steps.auction_seasons: obligation_period:varchar season:varchar first_date:date last_date:date last_billing_period:varchar
  auction_steps.auction_terms: obligation_period:varchar target_mw:decimal(12,3) reference_price:decimal(12,2) max_price:decimal(12,2)
    max_mw_at_max_price:decimal(12,3) max_mw:decimal(12,3) import_limit_mw:decimal(12,3) default_offer_cap:decimal(12,2) source_file:varchar
    source_line:integer intercept:decimal(20,5) slope:decimal(13,2) divisor:decimal(14,3) start_year:integer business_days:integer
    end_mw:decimal(30,3)
  auction_steps.capacity_limits: obligation_period:varchar kind:varchar area:varchar min_mw:decimal(12,3) max_mw:decimal(12,3)
    source_file:varchar source_line:integer limit_id:varchar label:varchar
  auction_steps.capital_amortization: life_years:integer portion:decimal(3,2)
  auction_steps.cleared_laminations: obligation_period:varchar resource_id:varchar offer_id:varchar lamination:integer start_year:integer
    from_mw:decimal(20,3) to_mw:decimal(20,3) price:decimal(20,2) is_partial:boolean is_contingent:boolean submitted_at:timestamp
    award_mw:decimal(20,3) is_offer_cleared:boolean cleared_mw:decimal(20,3) step_up_mw:decimal(22,3) step_down_mw:decimal(23,3)
  auction_steps.derated_capacity: obligation_period:varchar resource_id:varchar icap_mw:decimal(20,5) history_hours:integer
    hours:integer derated_mwh:decimal(30,15) factor_numerator:decimal(30,15) factor_denominator:decimal(20,5)
  auction_steps.judged_transfers: transfer_id:varchar broken_rule:varchar label:varchar
  auction_steps.limit_effects: obligation_period:varchar kind:varchar area:varchar min_mw:decimal(12,3) max_mw:decimal(12,3)
    source_file:varchar source_line:integer limit_id:varchar label:varchar cleared_mw:decimal(20,3) cheapest_kept_out_price:decimal(20,2)
    dearest_accepted_price:decimal(20,2) dearest_forced_price:decimal(20,2)
  auction_steps.limit_members: limit_id:varchar obligation_period:varchar resource_id:varchar
  auction_steps.limit_totals: obligation_period:varchar kind:varchar area:varchar min_mw:decimal(12,3) max_mw:decimal(12,3)
    source_file:varchar source_line:integer limit_id:varchar label:varchar cleared_mw:decimal(20,3)
  auction_steps.offer_conflicts: offer_key:bigint rule:varchar
  auction_steps.offer_faults: offer_key:bigint precedence:integer rule:varchar section:varchar explanation:varchar billing_period:varchar
    resource_id:varchar source_file:varchar source_line:integer column_name:varchar value:varchar
  auction_steps.offered_laminations: resource_id:varchar obligation_period:varchar offer_id:varchar quantity_mw:decimal(12,3)
    price:decimal(12,2) is_partial:boolean is_contingent:boolean submitted_at:timestamp source_file:varchar source_line:integer
    start_year:integer lamination:integer from_mw:decimal(12,3) price_below:decimal(12,2) is_offer_contingent:boolean offer_key:bigint
    offer_submitted_at:timestamp
  auction_steps.ontario_zones: zone:varchar
  auction_steps.peak_hours: obligation_period:varchar trading_date:date hour_ending:integer
  auction_steps.performance_adjustment: obligation_period:varchar resource_id:varchar previous_test:varchar previous_cleared_icap_mw:decimal(20,3)
    previous_delivered_mw:decimal(20,3) paf_numerator:bigint paf_denominator:bigint
  auction_steps.qualification_hours: obligation_period:varchar resource_id:varchar trading_date:date hour_ending:integer mw:decimal(20,3)
    delivery_points:varchar[]
  auction_steps.qualification_inputs: obligation_period:varchar resource_id:varchar derate_factor:decimal(12,10) technology:varchar
    eford:decimal(12,10) power_mw:decimal(12,3) energy_mwh:decimal(15,3) external_ucap_mw:decimal(12,3) previous_cleared_icap_mw:decimal(12,3)
    previous_delivered_mw:decimal(12,3) is_test_data_missing:boolean deposit_mw:decimal(12,3) source_file:varchar source_line:integer
    participant_id:varchar zone:varchar resource_type:varchar is_hdr:boolean is_new:boolean is_excluded:boolean season:varchar
    last_completed_year:integer storage_icap_mw:decimal(18,5) submitted_icap_mw:decimal(12,3) icap_mw:decimal(20,5) last_completed_period:varchar
    method:varchar exclusion:varchar
  auction_steps.rejected_offers: offer_key:bigint precedence:integer rule:varchar section:varchar explanation:varchar billing_period:varchar
    resource_id:varchar source_file:varchar source_line:integer column_name:varchar value:varchar
  auction_steps.screened_transfers: transfer_id:varchar obligation_period:varchar from_resource_id:varchar to_resource_id:varchar
    mw:decimal(12,3) requested_at:timestamp is_consented:boolean source_file:varchar source_line:integer turn:bigint from_participant_id:varchar
    from_zone:varchar is_from_virtual:boolean to_participant_id:varchar to_zone:varchar is_to_virtual:boolean first_date:date
    broken_rule:varchar
  auction_steps.settled_tests: obligation_period:varchar resource_id:varchar cicap_mw:decimal(20,3) delivered_mw:decimal(20,3)
    is_failed:boolean
  auction_steps.tested_areas: obligation_period:varchar area_kind:varchar area:varchar required_mw:decimal(12,3) resource_id:varchar
    area_ucap_mw:decimal(38,3)
  auction_steps.transfer_accounts: kind:varchar account_id:varchar obligation_period:varchar resource_id:varchar label:varchar
    min_mw:decimal(13,3) max_mw:decimal(20,3) is_priced_up:boolean
  auction_steps.transfer_effects: transfer_id:varchar obligation_period:varchar requested_at:timestamp kind:varchar account_id:varchar
    label:varchar min_mw:decimal(13,3) max_mw:decimal(20,3) is_priced_up:boolean change_mw:decimal(38,3) opening_mw:decimal(38,3)
  auction_steps.valid_laminations: obligation_period:varchar resource_id:varchar offer_id:varchar lamination:integer start_year:integer
    from_mw:decimal(20,3) to_mw:decimal(20,3) price:decimal(20,2) is_partial:boolean is_contingent:boolean submitted_at:timestamp
  auction_steps.zone_prices: obligation_period:varchar zone:varchar ontario_price:decimal(20,2) enclosing_price:decimal(20,2)
    group_limit_id:varchar group_label:varchar group_side:varchar zone_side:varchar zone_limit_id:varchar zone_label:varchar
    price:decimal(20,2)
  charges.caac: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar shortfall_mwh:decimal(20,3)
    cacp:decimal(20,2) window_hours:integer cnpf:decimal(20,10) is_assessed:boolean amount_if_assessed:decimal(20,2) amount:decimal(20,2)
  charges.caact: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar caac_amount:decimal(20,2) caipa_amount:decimal(20,2)
    adjustment_amount:decimal(20,2) owed_amount:decimal(20,2) earned_amount:decimal(20,2) amount:decimal(20,2)
  charges.caadm: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar caap_amount:decimal(20,2) amount:decimal(20,2)
  charges.caap: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar business_days:integer cco_mw_days:decimal(20,3)
    unrounded_amount:decimal(20,5) amount:decimal(20,2)
  charges.caboc: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar buyout_share:decimal(20,10)
    cboc_mw:decimal(20,3) business_days:integer price_per_mw:decimal(20,12) amount:decimal(20,2)
  charges.cacc: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar failed_tests:integer caap_amount:decimal(20,2)
    capacity_charge_uses_cnpf:boolean multiplier:decimal(20,10) amount:decimal(20,2)
  charges.cacd: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar deficiency_multiplier:decimal(20,10)
    ocmw_mw:decimal(20,3) cacp_total:decimal(20,2) amount:decimal(20,2)
  charges.cacif: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar failed_calls:integer caap_amount:decimal(20,2)
    amount:decimal(20,2)
  charges.cact: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar payments_amount:decimal(20,2)
    charges_amount:decimal(20,2) amount:decimal(20,2)
  charges.cadc: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar failed_intervals:integer dispatch_charge_applies:boolean
    drsqty_mw:decimal(20,6) cacp:decimal(20,2) window_hours:integer cnpf:decimal(20,10) amount:decimal(20,2)
  charges.caeop: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar is_missing:boolean hdrbp:decimal(20,2)
    hoep:decimal(20,2) hdrdc_mwh:decimal(20,3) amount:decimal(20,2)
  charges.caipa: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar caap_amount:decimal(20,2) ucap_adjustment:decimal(20,6)
    adjustment_amount:decimal(20,2) caac_amount:decimal(20,2) amount:decimal(20,2)
  charges.capacity_cost: billing_period:varchar obligation_period:varchar is_market_total:boolean amount:decimal(20,2) market_class_a_cost:decimal(20,2)
    market_class_b_mwh:decimal(20,3) source_file:varchar source_line:integer
  charges.catap: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar is_missing:boolean hdrtapr:decimal(20,2)
    hdrdc_mwh:decimal(20,3) amount:decimal(20,2)
  charges.cau: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar capacity_cost:decimal(20,2)
    is_market_total:boolean peak_demand_factor:decimal(12,10) class_a_days:integer month_days:integer class_b_cost:decimal(20,2)
    volume_mwh:decimal(20,3) class_b_load_mwh:decimal(20,3) source_file:varchar source_line:integer amount:decimal(20,2)
  charges.da_fcc: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar determined_date:date is_valid:boolean
    claimed_amount:decimal(18,2) amount:decimal(20,2)
  charges.da_gcg: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar fuel_cost:decimal(18,2) om_cost:decimal(18,2)
    revenue:decimal(20,5) amount:decimal(20,2)
  charges.da_ifc: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar is_exempt:boolean failed_intervals:integer
    charge_rate:decimal(18,5) amount:decimal(20,2)
  charges.da_iog: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar rt_guarantee:decimal(20,2) da_guarantee:decimal(20,2)
    amount:decimal(20,2)
  charges.hourly_uplift: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar husa_amount:decimal(20,2) mwh:decimal(15,3)
    withdrawn_mwh:decimal(20,3) amount:decimal(20,2)
  charges.iog_offset: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar pool:varchar offset_order:integer
    paid_stage:varchar paid_amount:decimal(20,2) adjusted_profit:decimal(18,5) adjusted_guarantee:decimal(20,2) amount:decimal(20,2)
  charges.monthly_distribution: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar
    charge:varchar trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar total_amount:decimal(20,2)
    mwh:decimal(20,3) withdrawn_mwh:decimal(20,3) amount:decimal(20,2)
  charges.monthly_recovery: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar total_amount:decimal(20,2) mwh:decimal(20,3)
    withdrawn_mwh:decimal(20,3) amount:decimal(20,2)
  charges.rt_gcg: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar fuel_cost:decimal(18,2) revenue:decimal(20,5)
    day_ahead_start_id:varchar amount:decimal(20,2)
  charges.rt_iog: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar rt_guarantee:decimal(20,2) da_guarantee:decimal(20,2)
    amount:decimal(20,2)
  findings.failed_checks: severity:varchar code:varchar billing_period:varchar resource_id:varchar message:varchar fix:varchar
    source_file:varchar source_line:integer column_name:varchar value:varchar
  findings.meter_gaps: meter_id:varchar starts_at:timestamp ends_at:timestamp needed_hours:bigint
  findings.missing_data: severity:varchar code:varchar billing_period:varchar resource_id:varchar message:varchar fix:varchar
    source_file:varchar source_line:integer column_name:varchar value:varchar
  findings.near_miss_names: name:varchar column_name:varchar source_file:varchar source_line:integer known_name:varchar is_case_only:boolean
  findings.refusals: severity:varchar code:varchar billing_period:varchar resource_id:varchar message:varchar fix:varchar
    source_file:varchar source_line:integer column_name:varchar value:varchar
  findings.resource_coverage: resource_id:varchar resource_type:varchar billing_period:varchar business_days:bigint offered_days:bigint
    standby_days:bigint activations:bigint tests:bigint meter_hours_needed:bigint meter_hours_read:bigint lacks_carc:boolean
  findings.settlement_findings: severity:varchar code:varchar billing_period:varchar resource_id:varchar message:varchar fix:varchar
    source_file:varchar source_line:integer column_name:varchar value:varchar
  ledger.format: version:integer
  ledger.receipts: receipt_id:varchar received_at:timestamp tolerance:decimal(20,2) participant_id:varchar statement_date:date
  ledger.received_files: receipt_id:varchar sha256:varchar file_name:varchar form:varchar
  ledger.received_lines: receipt_id:varchar sha256:varchar source_line:integer billing_period:varchar participant_id:varchar
    resource_id:varchar charge:varchar charge_type:integer trading_date:date hour_ending:integer amount:decimal(20,2)
  ledger.runs: run_id:varchar command:varchar finished_at:timestamp product_version:varchar extracts:varchar settled_through:varchar
  ledger.statement_files: billing_period:varchar version:integer path:varchar sha256:varchar
  ledger.statement_lines: billing_period:varchar version:integer obligation_period:varchar participant_id:varchar resource_id:varchar
    charge:varchar charge_type:integer trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar
    amount:decimal(20,2) previous_amount:decimal(20,2) step_id:varchar
  ledger.statement_parameters: billing_period:varchar version:integer obligation_period:varchar parameter:varchar value:varchar
    is_overridden:boolean is_assumed:boolean source:varchar
  ledger.statement_payouts: billing_period:varchar version:integer resource_id:varchar charge:varchar meter_id:varchar customer_id:varchar
    amount:decimal(20,2)
  ledger.statement_warnings: billing_period:varchar version:integer code:varchar resource_id:varchar message:varchar
  ledger.statements: billing_period:varchar version:integer kind:varchar issued_at:timestamp product_version:varchar run_id:varchar
    settled_through:varchar has_accepted_warnings:boolean
  ledger.trace_steps: billing_period:varchar version:integer step_id:varchar kind:varchar name:varchar value:varchar unit:varchar
    formula:varchar section:varchar assumption:varchar origin:varchar input_ids:varchar[]
  marts.auction_awards: obligation_period:varchar resource_id:varchar offer_id:varchar participant_id:varchar zone:varchar
    cleared_ucap_mw:decimal(20,3) cleared_icap_mw:decimal(20,3) price:decimal(20,2) is_contingent:boolean zonal_price:decimal(20,2)
    reason:varchar
  marts.auction_deposits: obligation_period:varchar participant_id:varchar mw:decimal(20,3) max_price:decimal(20,2) business_days:integer
    amount:decimal(20,2)
  marts.auction_limit_results: obligation_period:varchar kind:varchar area:varchar min_mw:decimal(20,3) max_mw:decimal(20,3)
    cleared_mw:decimal(20,3) shortfall_mw:decimal(20,3) cheapest_kept_out_price:decimal(20,2) dearest_accepted_price:decimal(20,2)
    dearest_forced_price:decimal(20,2)
  marts.auction_prices: obligation_period:varchar zone:varchar price:decimal(20,2) ontario_price:decimal(20,2) cleared_mw:decimal(20,3)
    set_by:varchar reason:varchar
  marts.auction_results: obligation_period:varchar business_days:integer target_mw:decimal(20,3) offered_mw:decimal(20,3)
    cleared_mw:decimal(20,3) price:decimal(20,2)
  marts.billing_periods: billing_period:varchar obligation_period:varchar business_days:integer is_complete:boolean last_version:integer
  marts.contributor_payouts: billing_period:varchar resource_id:varchar charge:varchar meter_id:varchar customer_id:varchar
    amount:decimal(20,2) previous_amount:decimal(20,2) adjustment:decimal(20,2) version:integer
  marts.contributor_shares: billing_period:varchar resource_id:varchar charge:varchar line_id:varchar meter_id:varchar terms_date:date
    customer_id:varchar basis:varchar weight:decimal(20,6) line_amount:decimal(20,2) meter_amount:decimal(20,2) revenue_share:decimal(12,10)
    source_file:varchar source_line:integer
  marts.demand_curve: obligation_period:varchar point_number:integer point:varchar mw:decimal(20,3) price:decimal(20,2)
  marts.dim_charges: charge:varchar charge_name:varchar subject:varchar line_period:varchar sort_order:integer
  marts.dim_dates: trading_date:date billing_period:varchar obligation_period:varchar year_number:integer month_number:integer
    weekday_number:integer is_business_day:boolean holiday_name:varchar window_hours:integer
  marts.dim_participants: participant_id:varchar capacity_resources:integer
  marts.dim_resources: resource_id:varchar participant_id:varchar is_capacity_resource:boolean resource_type:varchar zone:varchar
  marts.fact_lines: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    charge_type:integer trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar amount:decimal(20,2)
    posting_date:date
  marts.findings: severity:varchar code:varchar billing_period:varchar resource_id:varchar message:varchar fix:varchar source_file:varchar
    source_line:integer column_name:varchar value:varchar
  marts.mitigation: obligation_period:varchar resource_id:varchar is_mitigated:boolean offer_cap:decimal(20,2) contingent_offer_cap:decimal(20,2)
    reason:varchar is_mitigated_system_wide:boolean is_mitigated_zonally:boolean
  marts.mitigation_report: obligation_period:varchar measure:varchar cap_type:varchar ucap_mw:decimal(20,3)
  marts.monthly_summary: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    line_count:integer amount:decimal(20,2)
  marts.offer_outcomes: obligation_period:varchar resource_id:varchar offer_id:varchar is_contingent:boolean offered_mw:decimal(20,3)
    cleared_mw:decimal(20,3) outcome:varchar broken_rule:varchar reason:varchar
  marts.pending_adjustments: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    charge_type:integer trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar amount:decimal(20,2)
    previous_amount:decimal(20,2) adjustment:decimal(20,2) last_version:integer
  marts.pivotal_supplier_tests: obligation_period:varchar entity_id:varchar area_kind:varchar area:varchar controlled_icap_mw:decimal(20,3)
    area_ucap_mw:decimal(20,3) entity_ucap_mw:decimal(20,3) required_mw:decimal(20,3) rsi:decimal(20,6) is_tested:boolean
    is_failed:boolean
  marts.post_auction_report: obligation_period:varchar resource_id:varchar participant_id:varchar zone:varchar resource_type:varchar
    is_virtual:boolean ucap_mw:decimal(20,3) cleared_ucap_mw:decimal(20,3) price:decimal(20,2) is_contingent:boolean transferred_mw:decimal(20,3)
    bought_out_mw:decimal(20,3) obligation_mw:decimal(20,3) surplus_mw:decimal(20,3)
  marts.prudential_support: obligation_period:varchar participant_id:varchar obligation_mw:decimal(20,3) monthly_payment:decimal(20,5)
    reductions:decimal(20,2) amount:decimal(20,2)
  marts.qualified_capacity: obligation_period:varchar resource_id:varchar participant_id:varchar zone:varchar resource_type:varchar
    icap_mw:decimal(20,3) derate_factor:decimal(20,10) paf:decimal(20,10) ucap_mw:decimal(20,3) is_eligible:boolean reason:varchar
    offerable_mw:decimal(20,3) method:varchar history_hours:integer previous_test:varchar source_file:varchar source_line:integer
  marts.reconciliation: billing_period:varchar participant_id:varchar resource_id:varchar charge:varchar charge_type:integer
    trading_date:date hour_ending:integer our_amount:decimal(20,2) their_amount:decimal(20,2) difference:decimal(20,2) status:varchar
    likely_cause:varchar statement_date:date is_statement_date_assumed:boolean last_day_to_file:date line_ids:varchar receipt_id:varchar
  marts.resource_availability: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar
    trading_date:date cco_mw:decimal(20,3) least_available_mw:decimal(20,3) window_hours:integer short_hours:integer obligation_mwh:decimal(20,3)
    shortfall_mwh:decimal(20,3) surplus_mwh:decimal(20,13) is_assessed:boolean caac_amount:decimal(20,2)
  marts.resource_offer_caps: obligation_period:varchar resource_id:varchar is_contingent:boolean cap_type:varchar is_approved:boolean
    net_avoidable_cost:decimal(20,4) adder:decimal(20,10) season_share:decimal(20,10) ucap_mw:decimal(20,3) business_days:integer
    offer_cap:decimal(20,2)
  marts.season_summary: obligation_period:varchar participant_id:varchar resource_id:varchar gross_amount:decimal(20,2) other_paid_amount:decimal(20,2)
    collected_amount:decimal(20,2) amount:decimal(20,2)
  marts.settlement_lines: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    charge_type:integer trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar amount:decimal(20,2)
  marts.statement_lines: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar charge:varchar
    charge_type:integer trading_date:date hour_ending:integer source_id:varchar component:varchar line_id:varchar amount:decimal(20,2)
    version:integer kind:varchar issued_at:timestamp previous_amount:decimal(20,2) adjustment:decimal(20,2)
  marts.supply_curve: obligation_period:varchar resource_id:varchar offer_id:varchar lamination:integer zone:varchar price:decimal(20,2)
    offered_mw:decimal(20,3) cleared_mw:decimal(20,3) is_partial:boolean is_contingent:boolean cumulative_mw:decimal(20,3)
    reason:varchar
  marts.swings: billing_period:varchar participant_id:varchar previous_amount:decimal(20,2) amount:decimal(20,2) swing:decimal(20,2)
    is_large:boolean
  marts.transfer_decisions: transfer_id:varchar obligation_period:varchar from_resource_id:varchar to_resource_id:varchar
    mw:decimal(20,3) requested_at:timestamp is_approved:boolean broken_rule:varchar reason:varchar
  marts.true_up_positions: billing_period:varchar obligation_period:varchar participant_id:varchar resource_id:varchar gross_amount:decimal(20,2)
    charges_amount:decimal(20,2) owed_amount:decimal(20,2) earned_amount:decimal(20,2) caact_amount:decimal(20,2) cact_amount:decimal(20,2)
    is_final:boolean
  raw.activations: resource_id:varchar trading_date:date first_hour:integer last_hour:integer kind:varchar is_excused:boolean
    source_file:varchar source_line:integer
  raw.buyouts: buyout_id:varchar obligation_period:varchar resource_id:varchar mw:decimal(12,3) accepted_date:date effective_date:date
    source_file:varchar source_line:integer
  raw.capacity_tests: resource_id:varchar test_date:date notice_date:date delivered_mw:decimal(12,3) is_data_missing:boolean
    result:varchar is_disputed:boolean reduction_date:date source_file:varchar source_line:integer
  raw.clearing_prices: obligation_period:varchar zone:varchar price:decimal(12,2) source_file:varchar source_line:integer
  raw.contributor_outages: meter_id:varchar started_at:timestamp ended_at:timestamp notified_date:date source_file:varchar
    source_line:integer
  raw.contributor_terms: meter_id:varchar first_date:date customer_id:varchar nominated_mw:decimal(12,3) revenue_share:decimal(12,10)
    source_file:varchar source_line:integer
  raw.contributors: meter_id:varchar first_date:date last_date:date resource_id:varchar is_control:boolean source_file:varchar
    source_line:integer
  raw.data_failures: resource_id:varchar billing_period:varchar source_file:varchar source_line:integer
  raw.dispatch_schedules: delivery_point:varchar trading_date:date hour_ending:integer interval:integer mw:decimal(12,3) source_file:varchar
    source_line:integer
  raw.energy_offers: delivery_point:varchar trading_date:date hour_ending:integer stage:varchar hours_ahead:integer quantity_mw:decimal(12,3)
    price:decimal(12,2) source_file:varchar source_line:integer
  raw.files: path:varchar extract:varchar sha256:varchar row_count:bigint dropped_count:bigint is_report:boolean created_at:varchar
    stamp:varchar recipe:varchar
  raw.fuel_claims: claim_id:varchar participant_id:varchar delivery_point:varchar determined_date:date amount:decimal(18,2)
    is_valid:boolean source_file:varchar source_line:integer
  raw.generator_capability: delivery_point:varchar trading_date:date hour_ending:integer mw:decimal(12,3) source_file:varchar
    source_line:integer
  raw.generator_intervals: delivery_point:varchar trading_date:date hour_ending:integer interval:integer aqei_mwh:decimal(15,3)
    allocated_mwh:decimal(15,3) reserve_credit:decimal(18,2) cmsc:decimal(18,2) source_file:varchar source_line:integer
  raw.generator_starts: start_id:varchar participant_id:varchar delivery_point:varchar guarantee:varchar synchronized_at:timestamp
    run_ends_at:timestamp mlp_mw:decimal(12,3) fuel_cost:decimal(18,2) om_cost:decimal(18,2) source_file:varchar source_line:integer
  raw.holidays: holiday_date:date source_file:varchar source_line:integer
  raw.hourly_prices: trading_date:date hour_ending:integer price:decimal(12,2) source_file:varchar source_line:integer
  raw.import_calls: resource_id:varchar trading_date:date hour_ending:integer called_mw:decimal(12,3) scheduled_mw:decimal(12,3)
    injected_mw:decimal(12,3) is_excused:boolean source_file:varchar source_line:integer
  raw.intertie_offers: participant_id:varchar intertie:varchar trading_date:date hour_ending:integer stage:varchar quantity_mw:decimal(12,3)
    price:decimal(12,2) source_file:varchar source_line:integer
  raw.intertie_schedules: participant_id:varchar intertie:varchar trading_date:date hour_ending:integer interval:integer pdr_dqsi_mw:decimal(12,3)
    dqsi_mw:decimal(12,3) mqsi_mw:decimal(12,3) mqsw_mw:decimal(12,3) is_binding:boolean is_exempt:boolean source_file:varchar
    source_line:integer
  raw.interval_prices: location:varchar trading_date:date hour_ending:integer interval:integer price:decimal(12,2) source_file:varchar
    source_line:integer
  raw.load_findings: severity:varchar code:varchar message:varchar fix:varchar source_file:varchar source_line:integer column_name:varchar
    value:varchar is_from_content:boolean
  raw.loads: participant_id:varchar delivery_point:varchar billing_period:varchar load_class:varchar peak_demand_factor:decimal(12,10)
    class_a_days:integer aqew_mwh:decimal(15,3) egei_mwh:decimal(15,3) eeq_mwh:decimal(15,3) ga_aqew_mwh:decimal(15,3) pgs_mwh:decimal(15,3)
    source_file:varchar source_line:integer
  raw.market_amounts: trading_date:date hour_ending:integer component:varchar participant_id:varchar amount:decimal(18,2)
    source_file:varchar source_line:integer
  raw.market_totals: billing_period:varchar capacity_cost:decimal(18,2) class_a_cost:decimal(18,2) class_b_load_mwh:decimal(15,3)
    source_file:varchar source_line:integer
  raw.meter_readings: meter_id:varchar trading_date:date hour_ending:integer interval:integer kwh:decimal(15,3) source_file:varchar
    source_line:integer
  raw.non_hourly_amounts: billing_period:varchar section:varchar amount:decimal(18,2) source_file:varchar source_line:integer
  raw.obligations: obligation_period:varchar resource_id:varchar cleared_ucap_mw:decimal(12,3) derate_factor:decimal(12,10)
    cleared_icap_mw:decimal(12,3) price:decimal(12,2) is_contingent:boolean source_file:varchar source_line:integer
  raw.ontario_demand: trading_date:date hour_ending:integer mw:decimal(12,3) source_file:varchar source_line:integer
  raw.overcommitments: obligation_period:varchar resource_id:varchar mw:decimal(12,3) determined_date:date source_file:varchar
    source_line:integer
  raw.production_history: delivery_point:varchar trading_date:date hour_ending:integer mw:decimal(12,3) source_file:varchar
    source_line:integer
  raw.registered_capability: resource_id:varchar billing_period:varchar mw:decimal(12,3) source_file:varchar source_line:integer
  raw.resource_members: delivery_point:varchar resource_id:varchar source_file:varchar source_line:integer
  raw.resources: resource_id:varchar participant_id:varchar zone:varchar resource_type:varchar is_virtual:boolean release_hours:integer
    interface:varchar is_new:boolean is_excluded:boolean source_file:varchar source_line:integer
  raw.rule_overrides: parameter:varchar obligation_period:varchar value:varchar source_file:varchar source_line:integer
  raw.run_settings: through:varchar
  raw.sharing_groups: participant_id:varchar group_id:varchar source_file:varchar source_line:integer
  raw.standby_notices: resource_id:varchar trading_date:date source_file:varchar source_line:integer
  raw.standing_offers: delivery_point:varchar first_date:date last_date:date first_hour:integer last_hour:integer stage:varchar
    quantity_mw:decimal(12,3) price:decimal(12,2) source_file:varchar source_line:integer
  raw.testing_windows: first_date:date last_date:date source_file:varchar source_line:integer
  raw.transfers: transfer_id:varchar obligation_period:varchar from_resource_id:varchar to_resource_id:varchar mw:decimal(12,3)
    effective_date:date price:decimal(12,2) source_file:varchar source_line:integer
  raw.withdrawals: participant_id:varchar delivery_point:varchar trading_date:date hour_ending:integer mwh:decimal(15,3) source_file:varchar
    source_line:integer
  raw_auction.auction_limits: obligation_period:varchar area:varchar min_mw:decimal(12,3) max_mw:decimal(12,3) max_virtual_mw:decimal(12,3)
    source_file:varchar source_line:integer
  raw_auction.auction_offers: resource_id:varchar obligation_period:varchar offer_id:varchar quantity_mw:decimal(12,3) price:decimal(12,2)
    is_partial:boolean is_contingent:boolean submitted_at:timestamp source_file:varchar source_line:integer
  raw_auction.auction_parameters: obligation_period:varchar target_mw:decimal(12,3) reference_price:decimal(12,2) max_price:decimal(12,2)
    max_mw_at_max_price:decimal(12,3) max_mw:decimal(12,3) import_limit_mw:decimal(12,3) default_offer_cap:decimal(12,2) source_file:varchar
    source_line:integer
  raw_auction.buyouts: buyout_id:varchar obligation_period:varchar resource_id:varchar mw:decimal(12,3) accepted_date:date
    effective_date:date source_file:varchar source_line:integer
  raw_auction.cleared_offers: obligation_period:varchar resource_id:varchar offer_id:varchar mw:decimal(20,3)
  raw_auction.cleared_periods: obligation_period:varchar
  raw_auction.control_entities: resource_id:varchar entity_id:varchar source_file:varchar source_line:integer
  raw_auction.energy_offers: delivery_point:varchar trading_date:date hour_ending:integer stage:varchar hours_ahead:integer
    quantity_mw:decimal(12,3) price:decimal(12,2) source_file:varchar source_line:integer
  raw_auction.files: path:varchar extract:varchar sha256:varchar row_count:bigint dropped_count:bigint is_report:boolean created_at:varchar
    stamp:varchar recipe:varchar
  raw_auction.holidays: holiday_date:date source_file:varchar source_line:integer
  raw_auction.load_findings: severity:varchar code:varchar message:varchar fix:varchar source_file:varchar source_line:integer
    column_name:varchar value:varchar is_from_content:boolean
  raw_auction.offer_cap_requests: obligation_period:varchar resource_id:varchar is_contingent:boolean cap_type:varchar is_approved:boolean
    is_adder_claimed:boolean season_share:decimal(12,10) non_performance_cost:decimal(18,2) fuel_cost:decimal(18,2) opportunity_cost:decimal(18,2)
    capital_cost:decimal(18,2) capital_life_years:integer fixed_om_cost:decimal(18,2) administrative_cost:decimal(18,2) variable_cost:decimal(18,2)
    inventory_cost:decimal(18,2) lost_market_revenue:decimal(18,2) exit_cost:decimal(18,2) remaining_life_cost:decimal(18,2)
    customer_capital_cost:decimal(18,2) acquisition_cost:decimal(18,2) retention_cost:decimal(18,2) network_cost:decimal(18,2)
    test_cost:decimal(18,2) emergency_cost:decimal(18,2) source_file:varchar source_line:integer
  raw_auction.ontario_demand: trading_date:date hour_ending:integer mw:decimal(12,3) source_file:varchar source_line:integer
  raw_auction.production_history: delivery_point:varchar trading_date:date hour_ending:integer mw:decimal(12,3) source_file:varchar
    source_line:integer
  raw_auction.prudential_reductions: obligation_period:varchar participant_id:varchar amount:decimal(18,2) source_file:varchar
    source_line:integer
  raw_auction.qualification_requests: obligation_period:varchar resource_id:varchar icap_mw:decimal(12,3) derate_factor:decimal(12,10)
    technology:varchar eford:decimal(12,10) power_mw:decimal(12,3) energy_mwh:decimal(15,3) external_ucap_mw:decimal(12,3)
    previous_cleared_icap_mw:decimal(12,3) previous_delivered_mw:decimal(12,3) is_test_data_missing:boolean deposit_mw:decimal(12,3)
    source_file:varchar source_line:integer
  raw_auction.resource_members: delivery_point:varchar resource_id:varchar source_file:varchar source_line:integer
  raw_auction.resources: resource_id:varchar participant_id:varchar zone:varchar resource_type:varchar is_virtual:boolean
    release_hours:integer interface:varchar is_new:boolean is_excluded:boolean source_file:varchar source_line:integer
  raw_auction.rule_overrides: parameter:varchar obligation_period:varchar value:varchar source_file:varchar source_line:integer
  raw_auction.standing_offers: delivery_point:varchar first_date:date last_date:date first_hour:integer last_hour:integer
    stage:varchar quantity_mw:decimal(12,3) price:decimal(12,2) source_file:varchar source_line:integer
  raw_auction.transfer_requests: transfer_id:varchar obligation_period:varchar from_resource_id:varchar to_resource_id:varchar
    mw:decimal(12,3) requested_at:timestamp is_consented:boolean source_file:varchar source_line:integer
  raw_auction.zone_groups: zone_group:varchar zone:varchar source_file:varchar source_line:integer
  reference.calendar: trading_date:date billing_period:varchar obligation_period:varchar holiday_name:varchar is_business_day:boolean
    business_day_number:integer first_window_hour:integer last_window_hour:integer window_hours:integer is_settled:boolean
  reference.charge_catalogue: charge:varchar subject:varchar name:varchar line_period:varchar
  reference.charge_type_defaults: charge:varchar component:varchar charge_type:integer is_assumed:boolean
  reference.charge_types: obligation_period:varchar charge:varchar component:varchar charge_type:integer is_assumed:boolean
  reference.holiday_rules: holiday_name:varchar earliest_month:integer earliest_day:integer on_weekday:integer days_after_easter:integer
    first_year:integer is_assumed:boolean source:varchar
  reference.obligation_periods: obligation_period:varchar season:varchar first_date:date last_date:date last_billing_period:varchar
  reference.parameter_defaults: parameter:varchar value:varchar value_type:varchar minimum:integer maximum:integer choices:varchar
    is_assumed:boolean source:varchar description:varchar
  reference.parameter_overrides: parameter:varchar obligation_period:varchar written_value:varchar is_known:boolean value:varchar
    expected:varchar source_file:varchar source_line:integer
  reference.parameters: obligation_period:varchar parameter:varchar value:varchar default_value:varchar is_overridden:boolean
    is_assumed:boolean source:varchar description:varchar source_file:varchar source_line:integer
  reference.rules: summer_window_first_hour:integer summer_window_last_hour:integer winter_window_first_hour:integer winter_window_last_hour:integer
    bid_price_floor:decimal(20,2) max_market_price:decimal(20,2) hdr_consecutive_hours:integer dispatchable_load_needs_standby:boolean
    rac_cap_ratio:decimal(20,10) minimum_obligation_mw:decimal(20,3) buyout_share:decimal(20,10) deficiency_multiplier:decimal(20,10)
    dispatch_charge_applies:boolean dispatch_charge_quantity:varchar dispatch_compliance_ratio:decimal(20,10) hdr_test_rate:decimal(20,2)
    hdr_test_threshold:decimal(20,10) other_test_threshold:decimal(20,10) capacity_charge_uses_cnpf:boolean shortfall_threshold:decimal(20,10)
    preliminary_statement_days:integer disagreement_days:integer baseline_lookback_days:integer baseline_suitable_days:integer
    baseline_highest_days:integer adjustment_hours:integer adjustment_gap_hours:integer in_day_factor_min:decimal(20,10) in_day_factor_max:decimal(20,10)
    outage_max_days:integer outage_end_hours:integer outage_notice_days:integer outage_consumption_ratio:decimal(20,10) outage_peak_months:integer
    day_ahead_uplift:varchar swing_threshold:decimal(20,10) obligation_period:varchar
  reference.settled_months: billing_period:varchar obligation_period:varchar first_date:date last_date:date business_days:integer
  reference.window_hours: trading_date:date hour_ending:integer billing_period:varchar obligation_period:varchar is_settled:boolean
  staging.stg_horizon: through:varchar last_date:date
  variables.activation_hours: resource_id:varchar trading_date:date hour_ending:integer billing_period:varchar obligation_period:varchar
    participant_id:varchar resource_type:varchar kind:varchar is_excused:boolean cco_mw:decimal(20,3) baseline_mwh:decimal(20,3)
    curtailed_mwh:decimal(20,6) is_missing:boolean source_file:varchar source_line:integer
  variables.activation_meters: resource_id:varchar trading_date:date meter_id:varchar is_control:boolean is_on_outage:boolean
    source_file:varchar source_line:integer
  variables.baseline: resource_id:varchar trading_date:date hour_ending:integer standard_mwh:decimal(20,6) in_day_factor:decimal(20,10)
    mwh:decimal(20,3)
  variables.baseline_days: resource_id:varchar trading_date:date baseline_date:date business_days_back:integer is_kept:boolean
    reason:varchar
  variables.be: participant_id:varchar intertie:varchar trading_date:date hour_ending:integer quantity_mw:decimal(12,3) price:decimal(12,2)
    source_file:varchar source_line:integer
  variables.buyout_days: buyout_id:varchar trading_date:date resource_id:varchar billing_period:varchar cacp:decimal(20,2)
    cnpf:decimal(20,10) price_per_mw:decimal(20,12) obligation_period:varchar
  variables.cacp: resource_id:varchar trading_date:date obligation_period:varchar priced_mw:decimal(20,3) daily_value:decimal(20,5)
    price:decimal(20,2)
  variables.cacp_h: resource_id:varchar trading_date:date cacp:decimal(20,2) window_hours:integer price:decimal(20,10)
  variables.caeo: resource_id:varchar trading_date:date hour_ending:integer billing_period:varchar obligation_period:varchar
    dispatch_hour:integer offer_hour:integer mw:decimal(20,3)
  variables.capacity_movements: resource_id:varchar obligation_period:varchar kind:varchar source_id:varchar participant_id:varchar
    effective_date:date mw:decimal(20,3) price:decimal(20,2) source_file:varchar source_line:integer price_source_file:varchar
    price_source_line:integer
  variables.carc: resource_id:varchar billing_period:varchar mw:decimal(20,3) source_file:varchar source_line:integer
  variables.cboc: buyout_id:varchar resource_id:varchar obligation_period:varchar participant_id:varchar billing_period:varchar
    accepted_date:date effective_date:date mw:decimal(20,3) source_file:varchar source_line:integer is_linked:boolean
  variables.cco: resource_id:varchar trading_date:date hour_ending:integer billing_period:varchar obligation_period:varchar
    mw:decimal(20,3)
  variables.cicap: resource_id:varchar trading_date:date obligation_period:varchar held_mw:decimal(20,3) icap_part:decimal(20,3)
    ucap_part:decimal(20,10) mw:decimal(20,3)
  variables.claw_back_days: buyout_id:varchar trading_date:date resource_id:varchar obligation_period:varchar mw:decimal(20,3)
    award_price:decimal(20,2) zonal_price:decimal(20,2) excess:decimal(20,5)
  variables.cnpf: billing_period:varchar obligation_period:varchar parameter:varchar factor:decimal(20,10)
  variables.curtailment: resource_id:varchar trading_date:date hour_ending:integer baseline_mwh:decimal(20,3) consumption_mwh:decimal(20,6)
    is_missing:boolean mwh:decimal(20,6)
  variables.da_isd: participant_id:varchar intertie:varchar trading_date:date hour_ending:integer interval_number:integer
    pdr_dqsi_mw:decimal(12,3) dqsi_mw:decimal(12,3) mw:decimal(12,3) price:decimal(12,2) source_file:varchar source_line:integer
    cost:decimal(18,5) profit:decimal(18,5) charge_rate:decimal(18,5)
  variables.daily_availability: resource_id:varchar trading_date:date billing_period:varchar obligation_period:varchar participant_id:varchar
    cco_mw:decimal(20,3) cacp:decimal(20,2) window_hours:integer cnpf:decimal(20,10) shortfall_mwh:decimal(20,3) surplus_mwh:decimal(20,13)
  variables.daily_cco: resource_id:varchar trading_date:date billing_period:varchar obligation_period:varchar participant_id:varchar
    held_mw:decimal(20,3) cut_mw:decimal(20,3) mw:decimal(20,3)
  variables.dispatch_compliance: resource_id:varchar trading_date:date hour_ending:integer interval_number:integer is_missing:boolean
    baseline_mw:decimal(20,3) consumption_mw:decimal(20,6) dispatch_compliance_ratio:decimal(20,10) tbq_mw:decimal(20,3) dqsw_mw:decimal(20,3)
    is_failed:boolean
  variables.dqsi: participant_id:varchar intertie:varchar trading_date:date hour_ending:integer interval_number:integer mw:decimal(12,3)
    source_file:varchar source_line:integer
  variables.dqsw: resource_id:varchar trading_date:date hour_ending:integer interval_number:integer has_schedule:boolean mw:decimal(20,3)
  variables.drebq: resource_id:varchar trading_date:date hour_ending:integer billing_period:varchar obligation_period:varchar
    bid_mw:decimal(20,3) consecutive_hours:integer carc_mw:decimal(20,3) mw:decimal(20,3)
  variables.drsqty: resource_id:varchar trading_date:date hour_ending:integer obligation_period:varchar dispatch_charge_quantity:varchar
    interval_total_mw:decimal(20,3) mw:decimal(20,6)
  variables.eim: participant_id:varchar trading_date:date hour_ending:integer amount:decimal(20,2)
  variables.emp: location:varchar trading_date:date hour_ending:integer interval_number:integer price:decimal(12,2) source_file:varchar
    source_line:integer
  variables.hdrbp: resource_id:varchar trading_date:date hour_ending:integer price:decimal(20,2)
  variables.hdrdc: resource_id:varchar trading_date:date hour_ending:integer billing_period:varchar curtailed_mwh:decimal(20,6)
    tbq_mw:decimal(20,3) carc_mw:decimal(20,3) cco_mw:decimal(20,3) dqsw_total_mw:decimal(20,3) mwh:decimal(20,3)
  variables.hdrtapr: obligation_period:varchar price:decimal(20,2)
  variables.held_capacity: resource_id:varchar trading_date:date billing_period:varchar obligation_period:varchar participant_id:varchar
    mw:decimal(20,3)
  variables.hourly_availability: resource_id:varchar trading_date:date hour_ending:integer cco_mw:decimal(20,3) available_mw:decimal(20,3)
    rac_mw:decimal(20,13) shortfall_mw:decimal(20,3) surplus_mw:decimal(20,13)
  variables.hourly_quantity: resource_id:varchar trading_date:date hour_ending:integer has_day_ahead:boolean is_maintained:boolean
    mw:decimal(20,3)
  variables.husa: billing_period:varchar obligation_period:varchar trading_date:date hour_ending:integer day_ahead_uplift:varchar
    market_amount:decimal(20,2) rt_iog_amount:decimal(20,2) da_iog_amount:decimal(20,2) da_ifc_amount:decimal(20,2) withdrawn_mwh:decimal(20,3)
    amount:decimal(20,2)
  variables.import_call_results: resource_id:varchar trading_date:date hour_ending:integer billing_period:varchar called_mw:decimal(12,3)
    scheduled_mw:decimal(12,3) injected_mw:decimal(12,3) is_excused:boolean is_failed:boolean source_file:varchar source_line:integer
  variables.import_guarantees: billing_period:varchar participant_id:varchar intertie:varchar trading_date:date hour_ending:integer
    pool:varchar has_mqsi:boolean has_pdr_dqsi:boolean is_binding:boolean is_exempt:boolean is_valued:boolean rt_profit:decimal(18,5)
    rt_guarantee:decimal(20,2) da_profit:decimal(18,5) da_guarantee:decimal(20,2) paid_stage:varchar paid_amount:decimal(20,2)
  variables.in_day_factor: resource_id:varchar trading_date:date obligation_period:varchar resource_type:varchar actual_mwh:decimal(20,6)
    standard_total_mwh:decimal(20,6) days_averaged:integer is_limited:boolean numerator:decimal(20,10) denominator:decimal(20,6)
    factor:decimal(20,10)
  variables.measured_activations: resource_id:varchar trading_date:date billing_period:varchar obligation_period:varchar resource_type:varchar
    kind:varchar is_excused:boolean first_hour:integer last_hour:integer source_file:varchar source_line:integer
  variables.measured_hours: resource_id:varchar trading_date:date measured_date:date hour_ending:integer is_adjustment_hour:boolean
    is_activation_hour:boolean reading_date:date reading_hour:integer
  variables.meter_consumption: resource_id:varchar trading_date:date measured_date:date hour_ending:integer meter_id:varchar
    is_control:boolean reading_date:date reading_hour:integer mwh:decimal(20,6) is_complete:boolean
  variables.meter_curtailment: resource_id:varchar trading_date:date hour_ending:integer meter_id:varchar baseline_mwh:decimal(20,6)
    consumption_mwh:decimal(20,6) mwh:decimal(20,6)
  variables.meter_energy: meter_id:varchar trading_date:date hour_ending:integer interval_number:integer source_file:varchar
    kwh:decimal(20,3) intervals_read:integer source_line:integer last_source_line:integer
  variables.mi: participant_id:varchar intertie:varchar trading_date:date hour_ending:integer pool:varchar offset_order:integer
    paid_stage:varchar paid_amount:decimal(20,2)
  variables.mqsi: participant_id:varchar intertie:varchar trading_date:date hour_ending:integer interval_number:integer mw:decimal(12,3)
    source_file:varchar source_line:integer
  variables.mqsw: participant_id:varchar intertie:varchar trading_date:date hour_ending:integer interval_number:integer pool:varchar
    mw:decimal(12,3) source_file:varchar source_line:integer
  variables.non_hourly_totals: billing_period:varchar obligation_period:varchar charge:varchar day_ahead_uplift:varchar lines_amount:decimal(20,2)
    given_amount:decimal(20,2) withdrawn_mwh:decimal(20,3) amount:decimal(20,2)
  variables.obligation_cuts: resource_id:varchar obligation_period:varchar reason:varchar cut_date:date held_mw:decimal(20,3)
    kept_mw:decimal(20,3) mw:decimal(20,3)
  variables.obligation_days: resource_id:varchar trading_date:date billing_period:varchar obligation_period:varchar participant_id:varchar
    cco_mw:decimal(20,3) cacp:decimal(20,2) window_hours:integer cnpf:decimal(20,10) payment:decimal(20,5)
  variables.ocmw: resource_id:varchar obligation_period:varchar determined_date:date mw:decimal(20,3) source_file:varchar
    source_line:integer
  variables.offer_curves: participant_id:varchar intertie:varchar trading_date:date hour_ending:integer stage:varchar from_mw:decimal(12,3)
    quantity_mw:decimal(12,3) price:decimal(12,2) price_below:decimal(12,2) cost_below:decimal(18,5) source_file:varchar source_line:integer
  variables.offer_pairs: delivery_point:varchar trading_date:date hour_ending:integer stage:varchar hours_ahead:integer quantity_mw:decimal(12,3)
    resource_id:varchar billing_period:varchar obligation_period:varchar price:decimal(12,2) counted_mw:decimal(12,3) is_stand_in:boolean
    source_file:varchar source_line:integer
  variables.offer_runs: resource_id:varchar trading_date:date hour_ending:integer stage:varchar hours_ahead:integer is_released:boolean
    mw:decimal(20,3)
  variables.operating_profits: participant_id:varchar intertie:varchar trading_date:date hour_ending:integer interval_number:integer
    price:decimal(12,2) mqsi_mw:decimal(12,3) rt_cost:decimal(18,5) rt_profit:decimal(18,5) pdr_dqsi_mw:decimal(12,3) dqsi_mw:decimal(12,3)
    delivered_mw:decimal(12,3) da_cost:decimal(18,5) da_profit:decimal(18,5) source_file:varchar source_line:integer
  variables.pdr_be: participant_id:varchar intertie:varchar trading_date:date hour_ending:integer quantity_mw:decimal(12,3)
    price:decimal(12,2) source_file:varchar source_line:integer
  variables.pdr_dqsi: participant_id:varchar intertie:varchar trading_date:date hour_ending:integer interval_number:integer
    mw:decimal(12,3) source_file:varchar source_line:integer
  variables.qsi_adj: participant_id:varchar intertie:varchar trading_date:date hour_ending:integer interval_number:integer
    pool:varchar own_mw:decimal(12,3) running_mw:decimal(18,3) exported_mw:decimal(18,3) mw:decimal(12,3) price:decimal(12,2)
    cost:decimal(18,5) profit:decimal(18,5) source_file:varchar source_line:integer
  variables.rac: resource_id:varchar trading_date:date hour_ending:integer billing_period:varchar obligation_period:varchar
    available_mw:decimal(20,3) cco_mw:decimal(20,3) cicap_mw:decimal(20,3) rac_cap_ratio:decimal(20,10) mw:decimal(20,13)
  variables.resource_consumption: resource_id:varchar trading_date:date measured_date:date hour_ending:integer is_adjustment_hour:boolean
    is_activation_hour:boolean mwh:decimal(20,6) control_mwh:decimal(20,6) is_missing:boolean is_highest:boolean
  variables.resource_schedules: delivery_point:varchar trading_date:date hour_ending:integer interval_number:integer resource_id:varchar
    resource_type:varchar mw:decimal(20,3) source_file:varchar source_line:integer
  variables.standard_baseline: resource_id:varchar trading_date:date hour_ending:integer obligation_period:varchar resource_type:varchar
    is_adjustment_hour:boolean total_mwh:decimal(20,6) days_averaged:integer mwh:decimal(20,6)
  variables.start_intervals: start_id:varchar delivery_point:varchar trading_date:date hour_ending:integer interval_number:integer
    mlp_mw:decimal(12,3) aqei_mwh:decimal(15,3) allocated_mwh:decimal(15,3) reserve_credit:decimal(18,2) cmsc:decimal(18,2)
    price:decimal(12,2) is_missing:boolean source_file:varchar source_line:integer counted_mw:decimal(20,3) revenue_rate:decimal(28,5)
  variables.start_revenues: start_id:varchar billing_period:varchar participant_id:varchar delivery_point:varchar trading_date:date
    guarantee:varchar synchronized_at:timestamp run_ends_at:timestamp fuel_cost:decimal(18,2) om_cost:decimal(18,2) day_ahead_start_id:varchar
    intervals:integer missing_intervals:integer revenue_rate:decimal(28,5) revenue:decimal(20,5) source_file:varchar source_line:integer
  variables.tbq: resource_id:varchar trading_date:date hour_ending:integer mw:decimal(20,3)
  variables.test_deliveries: resource_id:varchar test_date:date billing_period:varchar obligation_period:varchar is_hdr:boolean
    notice_date:date verdict:varchar is_disputed:boolean reduction_date:date held_mw:decimal(20,3) basis:varchar mw:decimal(20,3)
    source_file:varchar source_line:integer
  variables.test_results: resource_id:varchar test_date:date billing_period:varchar obligation_period:varchar notice_date:date
    is_hdr:boolean is_disputed:boolean verdict:varchar delivered_mw:decimal(20,3) cco_mw:decimal(20,3) cicap_mw:decimal(20,3)
    threshold:decimal(20,10) has_shortfall:boolean ucap_adjustment:decimal(20,6) source_file:varchar source_line:integer is_failed:boolean
  variables.ucap_adjustment: resource_id:varchar obligation_period:varchar test_date:date cco_mw:decimal(20,3) delivered_mw:decimal(20,3)
    is_disputed:boolean is_forfeitable:boolean factor:decimal(20,6) last_adjusted_period:varchar reduction_date:date
  variables.valid_outages: resource_id:varchar trading_date:date meter_id:varchar started_at:timestamp billing_period:varchar
    obligation_period:varchar ended_at:timestamp notified_date:date source_file:varchar source_line:integer
python:
  capsettle: []
  capsettle.auction:
  - DEFAULT_TIME_LIMIT_SECONDS
  - AuctionSummary
  - check_auction
  - clear_auction
  capsettle.auction.bound:
  - Bound(market, choices, shortfall)
  - Bound.quantities(self, period, allowance)
  - Bound.demand_regret(self, period, steps)
  - Bound.priced_areas(self)
  - Bound.supply_regret(self, program, area=...)
  capsettle.auction.choices:
  - Choice(resource_id, offer, steps, cost=..., spare=..., spare_step_cost=...)
  - Choice.resource_id
  - Choice.offer
  - Choice.steps
  - Choice.cost
  - Choice.spare
  - Choice.spare_step_cost
  - Choice.from_other_end(self)
  - choices_in(market)
  capsettle.auction.exchange:
  - read_markets(connection)
  - store_awards(connection, market, awards)
  capsettle.auction.floors:
  - FIRST_ALLOWANCE
  - Area
  - allowances()
  - Floors(market, bound, shortfall, deadline)
  - Floors.program(self, allowance)
  capsettle.auction.market:
  - STEPS_PER_MW
  - VALUE_PER_DOLLAR
  - LEAST_AWARD
  - Demand(business_days, max_price, intercept, slope, end)
  - Demand.business_days
  - Demand.max_price
  - Demand.intercept
  - Demand.slope
  - Demand.end
  - Demand.knee
  - Demand.value(self, steps)
  - Demand.surplus(self, steps, step_cost)
  - Demand.wanted(self, step_cost)
  - Lamination(steps, price, is_partial=...)
  - Lamination.steps
  - Lamination.price
  - Lamination.is_partial
  - Offer(resource_id, offer_id, laminations, submitted_at=...)
  - Offer.resource_id
  - Offer.offer_id
  - Offer.laminations
  - Offer.submitted_at
  - Limit(period, resource_ids, least=..., most=...)
  - Limit.period
  - Limit.resource_ids
  - Limit.least
  - Limit.most
  - Limit.lies_in(self, area)
  - Market(demand, offers, limits=...)
  - Market.demand
  - Market.offers
  - Market.limits
  - Award(period, resource_id, offer_id, steps)
  - Award.period
  - Award.resource_id
  - Award.offer_id
  - Award.steps
  capsettle.auction.obligations:
  - write_obligations(connection, folder, extracts)
  capsettle.auction.pipeline:
  - DEFAULT_TIME_LIMIT_SECONDS
  - NotCleared(problems, counts=..., *, advice=...)
  - NotCleared.headline
  - clear_auction(extracts, warehouse, *, progress=..., wait_seconds=..., time_limit_seconds=..., obligations_folder=...)
  - check_auction(extracts, *, progress=...)
  capsettle.auction.program:
  - OutOfTime(best=...)
  - Allocation(awards, totals, welfare, objective)
  - Allocation.awards
  - Allocation.totals
  - Allocation.welfare
  - Allocation.objective
  - Program(market, choices, quantities)
  - Program.solve(self, deadline, model=...)
  capsettle.auction.shadow_prices:
  - ShadowPrices(demand, least, most)
  - ShadowPrices.demand
  - ShadowPrices.least
  - ShadowPrices.most
  - shadow_prices(market, choices, shortfall)
  capsettle.auction.solver:
  - NotProven(found, ceiling)
  - solve(market, time_limit_seconds)
  capsettle.auction.summary:
  - PeriodSummary(obligation_period, eligible_resources, ucap_mw, mitigated_resources, offered_mw, cleared_mw, price)
  - PeriodSummary.obligation_period
  - PeriodSummary.eligible_resources
  - PeriodSummary.ucap_mw
  - PeriodSummary.mitigated_resources
  - PeriodSummary.offered_mw
  - PeriodSummary.cleared_mw
  - PeriodSummary.price
  - ZonePrice(obligation_period, zone, price, reason)
  - ZonePrice.obligation_period
  - ZonePrice.zone
  - ZonePrice.price
  - ZonePrice.reason
  - AuctionSummary(periods, limited_zones, findings, written=...)
  - AuctionSummary.periods
  - AuctionSummary.limited_zones
  - AuctionSummary.findings
  - AuctionSummary.written
  - summarize(connection)
  capsettle.auction.ties:
  - OfferKey
  - Ties(program)
  - Ties.merit(self, allocation)
  - Ties.winner(self, equals, best, deadline)
  capsettle.cli:
  - INTERRUPTED
  - commands
  - main()
  capsettle.cli.auction:
  - auction
  capsettle.cli.coverage:
  - GAPS_SHOWN
  - print_coverage(coverage)
  capsettle.cli.explain:
  - explain
  capsettle.cli.forecast:
  - forecast
  capsettle.cli.forecast_tables:
  - print_forecast(result, resources)
  capsettle.cli.init:
  - init
  capsettle.cli.options:
  - extracts_argument
  - warehouse_option
  - through_option
  - memory_option
  - verbose_option
  capsettle.cli.orchestrate:
  - orchestrate
  capsettle.cli.progress:
  - PlainProgress(verbose)
  - PlainProgress.stage(self, name)
  - PlainProgress.dbt_message(self, text)
  - LiveProgress(display)
  - LiveProgress.stage(self, name)
  - LiveProgress.step(self, name, number=..., total=...)
  - shown_progress(verbose)
  capsettle.cli.reconcile:
  - DIFFERENCES_SHOWN
  - reconcile
  capsettle.cli.results:
  - period_option
  - participant_option
  - query
  - export
  - report
  capsettle.cli.sample:
  - NEXT_QUERY
  - NEXT_EXPLANATION
  - sample
  - demo
  capsettle.cli.settle:
  - run
  - check
  - load
  capsettle.cli.statements:
  - write_option
  - issue
  - list_statements
  - restore
  capsettle.cli.summary:
  - MONTHS_SHOWN
  - print_summary(summary, warehouse)
  - print_findings(groups, examples)
  capsettle.cli.tables:
  - UNLIMITED
  - screen_width()
  - dollars(amount)
  - print_table(headers, rows, footer=...)
  - print_exact_table(headers, rows)
  capsettle.demo:
  - sample_folder(warehouse)
  - settle_sample(warehouse, progress)
  - place_sample(folder, scale=...)
  capsettle.extracts:
  - Column
  - Extract
  - OutsideReader
  - declared_extracts
  - load_extracts
  - read_table
  capsettle.extracts.cells:
  - Field(column, cell=..., heading=...)
  - Field.column
  - Field.cell
  - Field.heading
  - Field.label
  - insert_plain(work, target, cells, fields)
  - insert_spelled(work, target, cells, fields, delimiter=...)
  - insert_cells(work, target, cells, fields, delimiter=...)
  - table_shape(columns)
  - blank_value(column)
  - plain_pattern(column, never_in_text=...)
  - order_faults(fields)
  capsettle.extracts.declarations:
  - NumberType(sql, decimals, least, most)
  - NumberType.sql
  - NumberType.decimals
  - NumberType.least
  - NumberType.most
  - NUMBER_TYPES
  - OTHER_TYPES
  - Column(name, type, description=..., optional=..., choices=..., min=..., max=..., above=..., not_before=..., other_names=...,
    open_end=...)
  - Column.name
  - Column.type
  - Column.description
  - Column.optional
  - Column.choices
  - Column.min
  - Column.max
  - Column.above
  - Column.not_before
  - Column.other_names
  - Column.open_end
  - Column.number
  - Column.sql_type
  - Column.bounds
  - Column.range_text
  - Extract(name, columns, key=..., description=..., template_for=...)
  - Extract.name
  - Extract.columns
  - Extract.key
  - Extract.description
  - Extract.template_for
  - Extract.column(self, name)
  - declared_extracts()
  capsettle.extracts.folder:
  - EXTENSIONS
  - InputFile(path, name, feeds, report=..., mapping=...)
  - InputFile.path
  - InputFile.name
  - InputFile.feeds
  - InputFile.report
  - InputFile.mapping
  - input_files(folder, source, notes)
  - files_in(folder)
  - folder_fingerprint(folder)
  capsettle.extracts.grids:
  - TOTAL_LABEL
  - Header(line, names, delimiter=..., sheet=...)
  - Header.line
  - Header.names
  - Header.delimiter
  - Header.sheet
  - Grid(work)
  - Grid.top_rows(self)
  - Grid.cells(self, header)
  - Grid.scan(self, header)
  - Grid.header(self, score, name=...)
  - cell_types(header)
  - is_total_label(text)
  - check_width(width, line=...)
  - empty_file()
  - damaged(what)
  capsettle.extracts.keys:
  - settle_keys(work, extract, table, ranks)
  capsettle.extracts.limits:
  - MIB
  - LINE_BYTES
  - COLUMNS
  - TITLE_LINES
  - IDENTIFIER_LENGTH
  - ARCHIVE_BYTES
  - ARCHIVE_RATIO
  - ARCHIVE_RATIO_FROM_BYTES
  - WORKBOOK_BYTES
  - WORKBOOK_CELLS
  - XML_BYTES
  - XML_DEPTH
  - MAPPING_BYTES
  - FIRST_DATE
  - LAST_DATE
  - OPEN_END
  capsettle.extracts.loader:
  - OutsideReader(*args, **kwargs)
  - OutsideReader.extracts
  - OutsideReader.load(self, work, files, on_file)
  - OutsideReader.hand_over_rivals(self, work, extract, table)
  - load_extracts(connection, folder, on_file=..., source=..., outside=..., may_be_absent=...)
  - read_table(connection, path, extract, table)
  capsettle.extracts.manifest:
  - FILE_COLUMNS
  - FINDING_COLUMNS
  - Finding
  - Entry(path, extract, sha256, row_count, dropped_count, is_report, created_at, stamp, recipe)
  - Entry.path
  - Entry.extract
  - Entry.sha256
  - Entry.row_count
  - Entry.dropped_count
  - Entry.is_report
  - Entry.created_at
  - Entry.stamp
  - Entry.recipe
  - content_hash(path)
  - stamp_of(path)
  - lasting_stamp(path)
  - recipe_of(*ingredients)
  - stored_tables(work, schema)
  - read_manifest(work, schema, prefix)
  - write_manifest(work, prefix, entries, from_content, others)
  capsettle.extracts.meters:
  - METER_EXTRACT
  - read_meter_file(work, path, mapping, extract, target)
  capsettle.extracts.meters.clocks:
  - zone_named(name)
  - mend_midnights(work, stamps)
  - to_standard_time(work, stamps, zone, marks_end)
  capsettle.extracts.meters.green_button:
  - green_button_readings(work, path, mapping)
  capsettle.extracts.meters.guards:
  - TELLING_HEADINGS
  - Telling(setting, cell, heading)
  - Telling.setting
  - Telling.cell
  - Telling.heading
  - telling_columns(header, used)
  - refuse_unheeded_columns(work, cells, columns, unit)
  - unit_in(heading)
  - mark_in(heading)
  capsettle.extracts.meters.layouts:
  - MOMENT
  - heading_hour(heading)
  - is_time_heading(heading)
  - is_data_row(cells)
  - table_readings(work, path, mapping)
  capsettle.extracts.meters.mapping:
  - MAPPING_FILE
  - PLACEHOLDER
  - MINUTES
  - UNITS
  - MOST_MULTIPLIER
  - MeterMapping(files=..., header=..., sheet=..., ignore_columns=..., meter=..., meter_in_file_name=..., meter_column=...,
    meter_columns=..., meter_names=..., timestamp_column=..., date_column=..., time_column=..., hour_column=..., interval_column=...,
    time_columns=..., time_zone=..., marks=..., minutes=..., minutes_column=..., value_column=..., withdrawn_column=..., injected_column=...,
    channel_column=..., withdrawn_channel=..., injected_channel=..., net=..., unit=..., unit_column=..., multiplier=..., multiplier_column=...,
    origin=..., line=..., is_broken=...)
  - MeterMapping.files
  - MeterMapping.header
  - MeterMapping.sheet
  - MeterMapping.ignore_columns
  - MeterMapping.meter
  - MeterMapping.meter_in_file_name
  - MeterMapping.meter_column
  - MeterMapping.meter_columns
  - MeterMapping.meter_names
  - MeterMapping.timestamp_column
  - MeterMapping.date_column
  - MeterMapping.time_column
  - MeterMapping.hour_column
  - MeterMapping.interval_column
  - MeterMapping.time_columns
  - MeterMapping.time_zone
  - MeterMapping.marks
  - MeterMapping.minutes
  - MeterMapping.minutes_column
  - MeterMapping.value_column
  - MeterMapping.withdrawn_column
  - MeterMapping.injected_column
  - MeterMapping.channel_column
  - MeterMapping.withdrawn_channel
  - MeterMapping.injected_channel
  - MeterMapping.net
  - MeterMapping.unit
  - MeterMapping.unit_column
  - MeterMapping.multiplier
  - MeterMapping.multiplier_column
  - MeterMapping.origin
  - MeterMapping.line
  - MeterMapping.is_broken
  - MeterMapping.names(self, file)
  - MeterMapping.covers(self, file)
  - MeterMapping.fixed_meter(self, file)
  - MeterMapping.one_of(self, *settings)
  - MeterMapping.lacks(self, message, fix, line=...)
  - is_mapping_file(name)
  - read_mappings(path, name, notes)
  capsettle.extracts.meters.readings:
  - WITHDRAWN
  - INJECTED
  - AS_GIVEN
  - insert_readings(work, readings, mapping, target)
  capsettle.extracts.meters.suggestions:
  - Setting
  - mapping_for_green_button(file)
  - mapping_for_table(file, grid, missing)
  capsettle.extracts.notes:
  - Severity
  - Unreadable(code, message, fix, line=..., column=...)
  - Notes(problems=..., counts=..., findings=...)
  - Notes.problems
  - Notes.counts
  - Notes.findings
  - Notes.refuse(self, problem, count=...)
  - Notes.find(self, severity, finding)
  - Notes.raise_if_refused(self)
  - shown(text)
  - counted(count, noun)
  capsettle.extracts.parquet_files:
  - ParquetGrid(work, path)
  - ParquetGrid.types
  - ParquetGrid.top_rows(self)
  - ParquetGrid.cells(self, header)
  - is_parquet(path)
  capsettle.extracts.plain_files:
  - SMALLEST_FILE_BYTES
  - BATCH_BYTES
  - MOST_THREADS
  - PlainFile(name, path, extract, target, row_count=..., sha256=..., stamp=..., is_plain=...)
  - PlainFile.name
  - PlainFile.path
  - PlainFile.extract
  - PlainFile.target
  - PlainFile.row_count
  - PlainFile.sha256
  - PlainFile.stamp
  - PlainFile.is_plain
  - load_plain_files(work, files, on_file)
  - plain_header(grid, extract)
  - line_pattern(fields, width, delimiter, *, may_quote=...)
  capsettle.extracts.reference:
  - MANUAL_PAGE
  - MARKER
  - form_of(column)
  - current_page()
  capsettle.extracts.reports:
  - Targets
  - Loaded(row_counts, created_at=...)
  - Loaded.row_counts
  - Loaded.created_at
  - Report(name, feeds, read)
  - Report.name
  - Report.feeds
  - Report.read
  - REPORTS
  - report_named(file_name)
  capsettle.extracts.spellings:
  - EST_OFFSET
  - NO_READING
  - ABSOLUTE_TIMESTAMP
  - Misspelled(code, message, fix)
  - Conventions(decimal_mark=..., day_first=...)
  - Conventions.decimal_mark
  - Conventions.day_first
  - folded(name)
  - trimmed(text)
  - settle_day_first(texts)
  - read_cell(text, column, conventions)
  - read_number(text, decimal_mark)
  - utc_offset(zone)
  capsettle.extracts.tables:
  - open_grid(work, path)
  - find_header(grid, columns, name=...)
  - match_fields(header, columns)
  - missing_columns(fields)
  - require_columns(header, fields, fix=...)
  - read_file(work, path, extract, target)
  - read_extract(work, grid, header, extract, target)
  - data_cells(work, grid, header, fields)
  - report_extra_columns(work, header, fields)
  capsettle.extracts.templates:
  - template_kinds()
  - templates(kinds)
  capsettle.extracts.text_files:
  - DELIMITERS
  - MENTIONS_TOTAL
  - TextGrid(work, path, *, only_top=...)
  - TextGrid.ends_with_line_end
  - TextGrid.suits_duckdb
  - TextGrid.top_rows(self)
  - TextGrid.scan(self, header)
  - TextGrid.cells(self, header)
  - chunks_of(path)
  - decoded(content)
  - web_page()
  capsettle.extracts.workbooks:
  - WorkbookGrid(work, path)
  - WorkbookGrid.top_rows(self)
  - WorkbookGrid.header(self, score, name=...)
  - WorkbookGrid.cells(self, header)
  capsettle.extracts.workspace:
  - WORKING_PREFIX
  - literal(text)
  - quoted(name)
  - long_line(line=...)
  - Workspace(connection, scratch, notes, file=...)
  - Workspace.connection
  - Workspace.scratch
  - Workspace.notes
  - Workspace.file
  - Workspace.rows(self, query)
  - Workspace.value(self, query)
  - Workspace.table(self, name, query)
  - Workspace.table_of(self, name, types, rows)
  - Workspace.csv_scan(self, paths, types, delimiter=..., skip=..., packed=...)
  - Workspace.path_literal(self, path)
  - Workspace.refuse(self, code, message, fix, count=..., **place)
  - Workspace.refuse_rows(self, code, message, fix, query, column=...)
  - Workspace.find(self, severity, code, message, fix=..., **place)
  - Workspace.drop_working_tables(self)
  capsettle.extracts.xml_files:
  - Element(name, line, attributes, parent, text=..., fields=...)
  - Element.name
  - Element.line
  - Element.attributes
  - Element.parent
  - Element.text
  - Element.fields
  - Element.nearest(self, name)
  - is_xml(path)
  - elements(path)
  capsettle.forecast:
  - Exposure
  - Forecast
  - ForecastTotal
  - Sensitivity
  - forecast
  capsettle.forecast.assumptions:
  - Trial(parameter, value, tried_value)
  - Trial.parameter
  - Trial.value
  - Trial.tried_value
  - Sensitivity(parameter, value, tried_value, net_change, gross_change)
  - Sensitivity.net_change
  - Sensitivity.gross_change
  - Exposure(assumption, line_count, amount)
  - Exposure.assumption
  - Exposure.line_count
  - Exposure.amount
  - trials(connection, period)
  - override(connection, period, trial)
  - exposures(connection, lines)
  capsettle.forecast.forecasting:
  - BASE_CASE
  - ForecastTotal(scenario, resource_id, charge, amount, projected_amount)
  - ForecastTotal.scenario
  - ForecastTotal.resource_id
  - ForecastTotal.charge
  - ForecastTotal.amount
  - ForecastTotal.projected_amount
  - Forecast(obligation_period, known_to, scenarios=..., totals=..., warnings=..., sensitivities=..., exposures=...)
  - Forecast.obligation_period
  - Forecast.known_to
  - Forecast.scenarios
  - Forecast.totals
  - Forecast.warnings
  - Forecast.sensitivities
  - Forecast.exposures
  - forecast(extracts, *, scenario_folders=..., through=..., obligation_period=..., with_assumptions=..., export=..., warehouse=...,
    progress=...)
  capsettle.forecast.plans:
  - SOURCE
  - apply_plans(connection, horizon)
  capsettle.forecast.projection:
  - PROJECTED
  - RECENT_DAYS
  - Horizon(obligation_period, known_to, last_date)
  - Horizon.obligation_period
  - Horizon.known_to
  - Horizon.last_date
  - Horizon.parameters
  - horizon_of(connection, period, is_cut_off)
  - forget_later_facts(connection, horizon)
  - project(connection, horizon)
  - prefer_standing_offers(connection)
  capsettle.forecast.scenarios:
  - SOURCES
  - read_scenario(folder, database)
  - lay_over(connection, scenario, name)
  capsettle.ledger: []
  capsettle.ledger.access:
  - open_ledger(warehouse)
  - amend_ledger(warehouse, *, wait_seconds=..., may_create=...)
  - require_results(connection, warehouse)
  capsettle.ledger.copy:
  - EntryKind(prefix, tables, key, label)
  - EntryKind.prefix
  - EntryKind.tables
  - EntryKind.key
  - EntryKind.label
  - ENTRY_KINDS
  - copy_folder(warehouse)
  - save_copy(connection, draft, warehouse)
  - entries_ahead(connection, warehouse)
  - copy_ahead_problem(connection, warehouse)
  capsettle.ledger.format:
  - FORMAT_VERSION
  - LATER_TABLES
  - format_of(connection, name)
  - refuse_later_format(version, name)
  - prepare_ledger(connection, warehouse)
  - apply_format(connection, version)
  capsettle.ledger.restore:
  - restore(warehouse)
  capsettle.ledger.runs:
  - utc_now()
  - record_run(connection, command, extracts)
  capsettle.manual:
  - written_pages(sample_warehouse)
  capsettle.manual.assumptions:
  - assumptions_page()
  capsettle.manual.charges:
  - charges_page(sample_warehouse)
  capsettle.manual.findings:
  - findings_page()
  capsettle.manual.markdown:
  - page(title, source, *blocks)
  - table(headers, rows)
  capsettle.output:
  - FORMULA_STARTS
  - whole_file(target)
  - write_csv(target, header, rows)
  - file_names(identifiers)
  - as_text(cell)
  capsettle.periods:
  - billing_period(text)
  capsettle.pipeline:
  - Progress
  - Summary
  - check
  - load
  - settle
  capsettle.pipeline.auction_inputs:
  - SOURCE
  - load_auction_inputs(connection, extracts, progress, *, may_be_absent=...)
  capsettle.pipeline.cache:
  - cache_file(name)
  - save_in_cache(file, text)
  - project_fingerprint()
  capsettle.pipeline.comments:
  - Place
  - describe_tables(connection)
  capsettle.pipeline.coverage:
  - ResourceMonth(resource_id, resource_type, billing_period, business_days, offered_days, standby_days, activations, tests,
    meter_hours_needed, meter_hours_read, lacks_carc)
  - ResourceMonth.resource_id
  - ResourceMonth.resource_type
  - ResourceMonth.billing_period
  - ResourceMonth.business_days
  - ResourceMonth.offered_days
  - ResourceMonth.standby_days
  - ResourceMonth.activations
  - ResourceMonth.tests
  - ResourceMonth.meter_hours_needed
  - ResourceMonth.meter_hours_read
  - ResourceMonth.lacks_carc
  - MeterGap(meter_id, starts_at, ends_at, needed_hours)
  - MeterGap.meter_id
  - MeterGap.starts_at
  - MeterGap.ends_at
  - MeterGap.needed_hours
  - Coverage(months, gaps)
  - Coverage.months
  - Coverage.gaps
  - coverage_of(connection)
  capsettle.pipeline.dbt:
  - Dbt(draft, progress)
  - Dbt.build(self, *selection, exclude=...)
  - Dbt.write_manifest(self, path)
  capsettle.pipeline.dbt_process:
  - DbtProcess(draft, progress)
  - DbtProcess.stop(self)
  - DbtProcess.ask(self, command)
  capsettle.pipeline.dbt_worker:
  - PARSE_CACHE
  - main(project, cache)
  capsettle.pipeline.findings:
  - sampled_findings(connection, relation, parameters=...)
  - stop_on_errors(connection, model_errors, warehouse, *, refusals=..., failed_checks=...)
  capsettle.pipeline.last_run:
  - LastRun(live, extracts, settings)
  - LastRun.summary_if_nothing_changed(self)
  - LastRun.remember(self, summary)
  capsettle.pipeline.manifest:
  - dbt_manifest()
  capsettle.pipeline.ownership:
  - AUCTION_MODELS
  - AUCTION_SCHEMA
  - SHARED_SEEDS
  - ALL_FINDINGS
  - is_auction_table(schema, name)
  - drop_settlement_tables(connection)
  - drop_auction_tables(connection)
  capsettle.pipeline.progress:
  - Progress()
  - Progress.wants_dbt_log
  - Progress.stage(self, name)
  - Progress.step(self, name, number=..., total=...)
  - Progress.dbt_message(self, text)
  capsettle.pipeline.recordings:
  - Build(name, sql, parents)
  - Build.name
  - Build.sql
  - Build.parents
  - Recordings()
  - Recordings.exist(self)
  - Recordings.file_for(self, connection, command)
  - Recordings.read(self, file)
  - Recordings.save(self, file, connection, nodes)
  - replay(connection, builds, progress)
  capsettle.pipeline.settlement:
  - settle(extracts, warehouse, *, through=..., progress=..., command=..., keep_later=..., wait_seconds=..., spark=...)
  - check(extracts, *, through=..., progress=...)
  - throwaway(extracts, *selection, through=..., progress=...)
  - load(extracts, database, *, through=..., progress=...)
  - load_and_build(extracts, draft, warehouse, through, progress, *selection)
  - rebuild(draft, progress)
  capsettle.pipeline.summary:
  - Total(billing_period, charge, amount)
  - Total.billing_period
  - Total.charge
  - Total.amount
  - FindingGroup(severity, code, count, examples)
  - FindingGroup.severity
  - FindingGroup.code
  - FindingGroup.count
  - FindingGroup.examples
  - Summary(through, line_count, totals, findings, pending_adjustments, ledger_problem=..., is_unchanged=..., coverage=...)
  - Summary.through
  - Summary.line_count
  - Summary.totals
  - Summary.findings
  - Summary.pending_adjustments
  - Summary.ledger_problem
  - Summary.is_unchanged
  - Summary.coverage
  - settled_through(connection)
  - summarize(connection)
  - finding_groups(connection, table)
  capsettle.problems:
  - EXAMPLES_PER_KIND
  - Problem(code, message, fix=..., file=..., line=..., column=..., value=...)
  - Problem.code
  - Problem.message
  - Problem.fix
  - Problem.file
  - Problem.line
  - Problem.column
  - Problem.value
  - Problem.place
  - Stopped(problems, counts=..., *, advice=...)
  - Stopped.exit_status
  - Stopped.headline
  - Refusal(problems, counts=..., *, advice=...)
  - Refusal.exit_status
  - Refusal.headline
  - CheckFailed(problems, counts=..., *, advice=...)
  - CheckFailed.exit_status
  - CheckFailed.headline
  capsettle.project:
  - PROJECT_DIR
  - product_version()
  - declared(section, folder)
  - read_yaml_files(folder)
  - declared_models()
  - meta_of(entry)
  - seed_rows(name)
  capsettle.report:
  - write_report
  capsettle.report.subjects:
  - MOST_LISTED
  - Subject(table, query, is_capped=...)
  - Subject.table
  - Subject.query
  - Subject.is_capped
  - SUBJECTS
  - read_subjects(connection, scope)
  capsettle.report.writing:
  - write_report(warehouse, target, *, period=..., participant=...)
  capsettle.results:
  - Result
  - write_csv_result
  - write_parquet_result
  - write_result
  - write_workbook
  capsettle.results.customers:
  - export_customers(warehouse, folder, file_format=..., *, period=..., participant=...)
  capsettle.results.export:
  - WORKBOOK_NAME
  - LEADING_TABLES
  - STAR_CENTRE
  - export(warehouse, folder, file_format=..., *, period=..., participant=..., tables=...)
  - require_marts(connection, warehouse)
  capsettle.results.files:
  - NUMBER_TYPE
  - write_result(connection, result, target)
  - write_csv_result(connection, result, target)
  - write_parquet_result(connection, result, target)
  capsettle.results.querying:
  - LIST_TABLES
  - asked(warehouse, sql)
  capsettle.results.result:
  - ROWS_PER_FETCH
  - Result(name, query, parameters=..., heading=...)
  - Result.name
  - Result.query
  - Result.parameters
  - Result.heading
  - Result.columns(self, connection)
  - Result.rows(self, connection)
  - identifier(name)
  capsettle.results.scope:
  - RESOURCE_COLUMNS
  - PRIVATE_COLUMN
  - Scope(period, participant, months, seasons, resources)
  - Scope.period
  - Scope.participant
  - Scope.months
  - Scope.seasons
  - Scope.resources
  - Scope.rows_of(self, connection, table)
  - scope_of(connection, period, participant)
  capsettle.results.workbook:
  - SHEET_ROWS
  - CELL_CHARACTERS
  - NAME_CHARACTERS
  - NUMBER_DIGITS
  - FIRST_YEAR
  - ROWS_MEASURED
  - WIDEST_COLUMN
  - Row
  - write_workbook(connection, results, target)
  capsettle.sample:
  - write_sample(folder, scale=...)
  capsettle.sample.auction:
  - extracts(scale)
  capsettle.sample.auction.offers:
  - extracts(resources)
  capsettle.sample.auction.qualification:
  - extracts(resources)
  - base_mw(resource, season)
  capsettle.sample.auction.terms:
  - extracts(resources, scale)
  capsettle.sample.capacity:
  - extracts(scale)
  capsettle.sample.capacity.activations:
  - EMERGENCY_DAY
  - STORAGE_DISPATCH_HOURS
  - Activation(season, day, hours, kind, scheduled_percent=...)
  - Activation.season
  - Activation.day
  - Activation.hours
  - Activation.kind
  - Activation.scheduled_percent
  - activations_of(resource)
  - delivered_mw(resource, season, kind, scheduled_percent=...)
  - extracts(resources)
  capsettle.sample.capacity.fleet:
  - CONTINGENT
  - Resource(name, suffix, participant, zone, type, units, summer_mw, winter_mw, derate_factor, is_virtual)
  - Resource.name
  - Resource.suffix
  - Resource.participant
  - Resource.zone
  - Resource.type
  - Resource.units
  - Resource.summer_mw
  - Resource.winter_mw
  - Resource.derate_factor
  - Resource.is_virtual
  - Resource.id
  - Resource.is_hdr
  - Resource.bids
  - Resource.interface
  - Resource.delivery_points
  - Resource.seasons
  - Resource.ucap_mw(self, season)
  - Resource.unit_mw(self, season)
  - Resource.installed_mw(self, season)
  - fleet(scale)
  - named(resources, name)
  capsettle.sample.capacity.market:
  - extracts()
  capsettle.sample.capacity.meters:
  - Meter(id, shape, percent, is_control=...)
  - Meter.id
  - Meter.shape
  - Meter.percent
  - Meter.is_control
  - extracts(resources)
  capsettle.sample.capacity.mishaps:
  - OUTAGES
  - UNDERPRICED_BIDS
  - WEAK_RESPONSES
  - DATA_FAILURES
  - FAILED_IMPORT_CALLS
  - OVERCOMMITMENTS
  - METER_GAPS
  - CONTRIBUTOR_OUTAGES
  capsettle.sample.capacity.obligations:
  - extracts(resources)
  capsettle.sample.capacity.offers:
  - extracts(resources)
  capsettle.sample.capacity.seasons:
  - Season(name, first_day, last_day, window_hours, price, testing_window, test_notice_date, standby_days)
  - Season.name
  - Season.first_day
  - Season.last_day
  - Season.window_hours
  - Season.price
  - Season.testing_window
  - Season.test_notice_date
  - Season.standby_days
  - SUMMER
  - WINTER
  - SEASONS
  capsettle.sample.day_ahead:
  - extracts(scale)
  capsettle.sample.day_ahead.generators:
  - extracts(suffixes)
  capsettle.sample.day_ahead.imports:
  - extracts(suffixes)
  capsettle.sample.day_ahead.market:
  - DAYS
  - HOURS
  - INTERVALS
  - extracts()
  capsettle.sample.extract:
  - Row
  - Extract(name, columns, rows)
  - Extract.name
  - Extract.columns
  - Extract.rows
  - days(first, last)
  - is_weekday(day)
  - percent_of(mw, percent)
  capsettle.sample.payouts:
  - extracts(scale)
  capsettle.scheduling: []
  capsettle.scheduling.alerts:
  - TIMEOUT_SECONDS
  - AlertFailed
  - send_alert(settings, *, run_id, period, error)
  capsettle.scheduling.checks:
  - ROWS_SHOWN
  - Check(name, description, is_blocking=..., codes=..., query=..., subject=...)
  - Check.name
  - Check.description
  - Check.is_blocking
  - Check.codes
  - Check.query
  - Check.subject
  - Outcome(check, count=..., rows=..., remark=...)
  - Outcome.check
  - Outcome.count
  - Outcome.rows
  - Outcome.remark
  - EXTRACTS_ACCEPTED
  - KEYS_UNIQUE
  - READY_TO_ISSUE
  - AUCTION_HOLDS
  - NO_AUCTION_WARNINGS
  - period_checks(identities)
  - outcome_in(connection, check, period)
  - outcomes_of_stop(stopped, checks, warehouse)
  - outcome_of_problems(check, stopped, codes)
  capsettle.scheduling.service:
  - HOST
  - STOP_SECONDS
  - serve(home, port, environment, on_ready)
  - prepare_home(home)
  - dagster_command(home, port)
  capsettle.scheduling.settings:
  - TIME_ZONE
  - Settings(extracts=..., warehouse=..., first_period=..., statement_days=..., schedule_time=..., auto_issue=..., quiet_seconds=...,
    wait_seconds=..., on_failure_command=..., on_failure_webhook=...)
  - Settings.extracts
  - Settings.warehouse
  - Settings.first_period
  - Settings.statement_days
  - Settings.schedule_time
  - Settings.auto_issue
  - Settings.quiet_seconds
  - Settings.wait_seconds
  - Settings.on_failure_command
  - Settings.on_failure_webhook
  - Settings.extracts_folder(self)
  - read_settings(environment=...)
  capsettle.scheduling.statement_days:
  - DueStatement(billing_period, version)
  - DueStatement.billing_period
  - DueStatement.version
  - statements_due(day, settings)
  capsettle.spark:
  - Spark
  capsettle.spark.dbt:
  - SparkDbt(schema, scratch, progress)
  - SparkDbt.build(self, models)
  capsettle.spark.engine:
  - SparkEngine(storage, scratch, progress)
  - SparkEngine.build(self, connection)
  - spark_engine(spark, extracts, scratch, progress)
  capsettle.spark.graph:
  - LARGE_EXTRACTS
  - RULE_FOLDERS
  - SparkPart(models, published, seeds, sources)
  - SparkPart.models
  - SparkPart.published
  - SparkPart.seeds
  - SparkPart.sources
  - spark_part(manifest)
  - is_large(source)
  capsettle.spark.publishing:
  - publish(connection, scan, table, contract)
  capsettle.spark.reader:
  - LARGEST_HASHED_BYTES
  - SparkReader(storage, extracts)
  - SparkReader.load(self, work, files, on_file)
  - SparkReader.hand_over_rivals(self, work, extract, table)
  - SparkReader.combine(self, extract, others, name)
  capsettle.spark.session:
  - SPARK_ERRORS
  - EXACT_SETTINGS
  - EXACTNESS_PROBES
  - SMALL_DATA_BYTES
  - SMALL_DATA_SETTINGS
  - BYTES_PER_PARTITION
  - spark_session(spark, scratch, *, input_bytes)
  - require_exactness(session)
  - environment(settings)
  - first_words(error)
  capsettle.spark.settings:
  - OLDEST_JAVA
  - Spark(address=..., storage=...)
  - Spark.address
  - Spark.storage
  - Spark.is_local
  - Spark.is_connect
  - Spark.shown_address
  - Spark.refuse_unless_ready(self)
  - Spark.refuse_unless_reachable(self)
  capsettle.spark.storage:
  - PATTERN_SIGNS
  - Storage(session, schema, folder)
  - Storage.session
  - Storage.schema
  - Storage.folder
  - Storage.table(self, name)
  - Storage.save(self, name, rows)
  - Storage.send(self, connection, relation, name)
  - Storage.scan(self, name)
  - private_storage(session, parent)
  - literal(text)
  - spark_type(duckdb_type)
  capsettle.statements:
  - Difference
  - Reconciliation
  - Statement
  - issue
  - issued_statements
  - reconcile
  capsettle.statements.files:
  - write_statement(warehouse, statement, folder)
  capsettle.statements.issuing:
  - KINDS
  - NotIssued(problems, counts=..., *, advice=...)
  - NotIssued.headline
  - Statement(billing_period, version, kind, issued_at, has_accepted_warnings, line_count, total, changed_line_count, adjustment)
  - Statement.billing_period
  - Statement.version
  - Statement.kind
  - Statement.issued_at
  - Statement.has_accepted_warnings
  - Statement.line_count
  - Statement.total
  - Statement.changed_line_count
  - Statement.adjustment
  - issue(warehouse, billing_period, *, kind=..., accept_warnings=..., wait_seconds=...)
  - issued_statements(warehouse, billing_period=...)
  capsettle.statements.notices:
  - draft_notices(warehouse, differences)
  - dispute_warning(difference)
  capsettle.statements.received:
  - RECEIVED
  - read_received(connection, path)
  capsettle.statements.reconciling:
  - DIFFERENT
  - Difference(billing_period, participant_id, resource_id, charge, charge_type, trading_date, hour_ending, our_amount, their_amount,
    difference, status, likely_cause, statement_date, is_statement_date_assumed, last_day_to_file, line_ids, resources_at_risk)
  - Difference.billing_period
  - Difference.participant_id
  - Difference.resource_id
  - Difference.charge
  - Difference.charge_type
  - Difference.trading_date
  - Difference.hour_ending
  - Difference.our_amount
  - Difference.their_amount
  - Difference.difference
  - Difference.status
  - Difference.likely_cause
  - Difference.statement_date
  - Difference.is_statement_date_assumed
  - Difference.last_day_to_file
  - Difference.line_ids
  - Difference.resources_at_risk
  - Reconciliation(counts, differences, is_new)
  - Reconciliation.counts
  - Reconciliation.differences
  - Reconciliation.is_new
  - reconcile(warehouse, files, *, tolerance=..., participant_id=..., statement_date=..., wait_seconds=...)
  capsettle.statements.statement_file:
  - AMOUNT_RECORDS
  - OTHER_RECORDS
  - is_statement_file(path)
  - amount_records(path, positions)
  capsettle.trace:
  - ExplainedLine
  - Step
  - explain
  capsettle.trace.builder:
  - STEP_TEXTS
  - build_trace(connection, lines)
  capsettle.trace.declarations:
  - Input(kind, condition)
  - Input.kind
  - Input.condition
  - StepKind(name, table, order, texts, inputs)
  - StepKind.name
  - StepKind.table
  - StepKind.order
  - StepKind.texts
  - StepKind.inputs
  - step_kinds()
  capsettle.trace.lines:
  - LINE_COLUMNS
  - ExplainedLine(line_id, billing_period, participant_id, resource_id, charge, trading_date, hour_ending, amount, step)
  - ExplainedLine.line_id
  - ExplainedLine.billing_period
  - ExplainedLine.participant_id
  - ExplainedLine.resource_id
  - ExplainedLine.charge
  - ExplainedLine.trading_date
  - ExplainedLine.hour_ending
  - ExplainedLine.amount
  - ExplainedLine.step
  - explain(warehouse, *, resource_id, charge, billing_period, participant_id=..., trading_date=..., hour_ending=..., version=...)
  - explain_current(connection, lines)
  capsettle.trace.steps:
  - Step(step_id, kind, name, value, unit, formula, section, assumption, origin, inputs=...)
  - Step.step_id
  - Step.kind
  - Step.name
  - Step.value
  - Step.unit
  - Step.formula
  - Step.section
  - Step.assumption
  - Step.origin
  - Step.inputs
  - Step.as_json(self)
  - read_steps(connection, table, root_ids)
  capsettle.trace.tree:
  - LONGEST_FULL_TREE
  - LIKE_STEPS_LISTED
  - render(lines, *, full=..., depth=...)
  capsettle.warehouse:
  - DRAFT_NAME
  - REBUILT_SCHEMAS
  - connect
  - has_table
  - records
  - revise
  - scalar
  capsettle.warehouse.connection:
  - REBUILT_SCHEMAS
  - STORAGE_VERSION
  - MEMORY_LIMIT_VARIABLE
  - DEFAULT_MEMORY_LIMIT
  - Parameters
  - quoted(text)
  - memory_limit()
  - connect(path, *, read_only=...)
  - scalar(connection, query, parameters=...)
  - records(connection, query, parameters=...)
  - has_table(connection, schema, name)
  capsettle.warehouse.faults:
  - T
  - RETRY_SECONDS
  - storage_problem(error, path)
  - storage_faults(path)
  - patiently(action)
  capsettle.warehouse.lock:
  - writer_lock(warehouse, wait_seconds=...)
  capsettle.warehouse.revision:
  - DRAFT_NAME
  - Draft(path, is_wanted=..., companions=...)
  - Draft.path
  - Draft.is_wanted
  - Draft.companions
  - Draft.place_companions(self)
  - Draft.discard(self)
  - revise(warehouse, *, wait_seconds=...)
  - sole_writer(warehouse, wait_seconds=...)
  - draft_of(live)
  - replace_durably(written, target)
  - log_of(database)
  orchestration: []
  orchestration.auction:
  - AUCTION
  - Clearing(*, time_limit_seconds=...)
  - Clearing.time_limit_seconds
  - clear
  - defs
  orchestration.automation:
  - settle_month
  - settle_range
  - statement_days(context)
  - extracts_changed(context)
  - run_failed
  orchestration.billing_period:
  - WAREHOUSE
  - BILLING_PERIOD
  - CHECKS
  - billing_period
  - refuse_unsettled(connection, periods)
  orchestration.definitions:
  - defs
  orchestration.graph:
  - table_specs(*, of_auction)
  - unbuilt_specs(*, of_auction)
  - parents_of(model)
  orchestration.partitions:
  - BILLING_PERIODS
  - OBLIGATION_PERIODS
  - periods_asked(context)
  - months_in(connection)
  - published_month(warehouse)
  - range_tags(first, last)
  - periods_of(run)
  orchestration.reporting:
  - LoggedProgress(context)
  - LoggedProgress.stage(self, name)
  - check_spec(check, asset, periods)
  - evaluations(context, asset, period, outcomes, *, may_block=...)
  - check_outputs(context)
  - built_tables(context, specs, warehouse)
  - table(rows)
  - text(value)
  - failure(stopped)
  orchestration.service:
  - defs
  orchestration.settlement:
  - settle
  orchestration.statement:
  - STATEMENT
  - Issuing(*, issue=..., accept_warnings=..., due_version=...)
  - Issuing.issue
  - Issuing.accept_warnings
  - Issuing.due_version
  - statement
