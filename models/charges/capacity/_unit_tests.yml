unit_tests:
  - name: caap_sums_a_months_days_and_rounds_once
    model: caap
    description: >-
      10.001 MW × $2.50 is 25.0025 a day. July's two days make 50.005, a tie, which is 50.01: days rounded one by one
      would make 50.00. August's day has a line of its own.
    given:
      - input: ref('obligation_days')
        format: csv
        rows: |
          resource_id,billing_period,cco_mw,payment
          GEN,2024-07,10.001,25.0025
          GEN,2024-07,10.001,25.0025
          GEN,2024-08,10.001,25.0025
      - &no_rule_sets {input: ref('charge_rule_sets'), rows: []}
    expect:
      format: csv
      rows: |
        billing_period,business_days,amount
        2024-07,2,50.01
        2024-08,1,25.00

  - name: caac_charges_a_shortfall_at_the_hourly_price_times_cnpf
    model: caac
    description: >-
      −10 MWh × $100 ÷ 9 hours × 2 = −222.22. −0.001 MWh × $22.50 ÷ 9 × 2 = −0.005, a tie, which is −0.01. An HDR and a
      dispatchable load owe it on standby days only.
    given:
      - input: ref('daily_availability')
        format: csv
        rows: |
          resource_id,trading_date,obligation_period,shortfall_mwh,cacp,window_hours,cnpf
          GEN,2024-07-10,2024-summer,10,100,9,2
          GEN,2024-07-11,2024-summer,0.001,22.50,9,2
          HDR,2024-07-10,2024-summer,10,100,9,2
          HDR,2024-07-11,2024-summer,10,100,9,2
          LOAD,2024-07-10,2024-summer,10,100,9,2
      - input: ref('stg_resources')
        format: sql
        rows: |
          from (values ('HDR', true, true), ('LOAD', true, false), ('GEN', false, false))
          as given (resource_id, is_bidder, is_hdr)
      - input: ref('stg_standby_notices')
        format: sql
        rows: select 'HDR' as resource_id, date '2024-07-10' as trading_date
      - input: ref('rules')
        rows: [{obligation_period: 2024-summer, dispatchable_load_needs_standby: true}]
      - *no_rule_sets
    expect:
      format: csv
      rows: |
        resource_id,trading_date,amount
        GEN,2024-07-10,-222.22
        GEN,2024-07-11,-0.01
        HDR,2024-07-10,-222.22
        HDR,2024-07-11,0
        LOAD,2024-07-10,0

  - name: cadc_charges_a_failed_window_hour_on_its_scheduled_withdrawal
    model: cadc
    description: >-
      Hour 13 fails in one interval: −(48 ÷ 12) MW × $90 ÷ 9 hours × 2 = −80, or −120 on the 72 ÷ 12 MW to be curtailed.
      Hour 14 passes. Hour 12 is outside the window, hour 15 is excused and hour 16 is a capacity test, so they have
      no line.
    given:
      - input: ref('activation_hours')
        format: csv
        rows: |
          resource_id,trading_date,hour_ending,obligation_period,kind,is_excused
          HDR,2024-07-10,12,2024-summer,market,false
          HDR,2024-07-10,13,2024-summer,market,false
          HDR,2024-07-10,14,2024-summer,market,false
          HDR,2024-07-10,15,2024-summer,market,true
          HDR,2024-07-10,16,2024-summer,capacity_test,false
      - input: ref('dispatch_compliance')
        format: csv
        rows: |
          resource_id,trading_date,hour_ending,is_failed
          HDR,2024-07-10,12,true
          HDR,2024-07-10,13,true
          HDR,2024-07-10,13,false
          HDR,2024-07-10,14,false
          HDR,2024-07-10,15,true
          HDR,2024-07-10,16,true
      - input: ref('drsqty')
        format: sql
        rows: |
          select 'HDR' as resource_id, date '2024-07-10' as trading_date, unnest([12, 13, 14, 15, 16]) as hour_ending,
          4.0 as mw, 48.0 as withdrawal_total_mw, 72.0 as curtailment_total_mw
      - input: ref('cco')
        format: sql
        rows: select 'HDR' as resource_id, date '2024-07-10' as trading_date, unnest([13, 14, 15, 16]) as hour_ending
      - input: ref('obligation_days')
        rows: [{resource_id: HDR, trading_date: "2024-07-10", cacp: 90, window_hours: 9, cnpf: 2}]
      - input: ref('rules')
        rows:
          - obligation_period: 2024-summer
            dispatch_charge_applies: true
            dispatch_charge_quantity: withdrawal
            dispatch_charge_in_capacity_tests: false
      - *no_rule_sets
    expect:
      format: csv
      rows: |
        hour_ending,amount,amount_on_curtailment
        13,-80,-120
        14,0,0

  - name: cacc_takes_back_the_payment_of_a_month_with_a_failed_test_once
    model: cacc
    description: >-
      July has two failed tests and costs its CAAP of 19,800 once. August's test is passed, and September has none.
      In winter the charge is set to use CNPF: −18,000 × 1.5 = −27,000.
    given:
      - input: ref('test_results')
        format: csv
        rows: |
          resource_id,billing_period,obligation_period,is_failed
          GEN,2024-07,2024-summer,true
          GEN,2024-07,2024-summer,true
          GEN,2024-08,2024-summer,false
          GEN,2024-12,2024-winter,true
      - input: ref('caap')
        format: csv
        rows: |
          resource_id,billing_period,amount
          GEN,2024-07,19800
          GEN,2024-08,18900
          GEN,2024-09,17100
          GEN,2024-12,18000
      - input: ref('cnpf')
        format: csv
        rows: |
          billing_period,factor
          2024-07,2
          2024-08,2
          2024-09,2
          2024-12,1.5
      - input: ref('rules')
        format: csv
        rows: |
          obligation_period,capacity_charge_uses_cnpf
          2024-summer,false
          2024-winter,true
      - *no_rule_sets
    expect:
      format: csv
      rows: |
        billing_period,amount
        2024-07,-19800
        2024-08,0
        2024-12,-27000

  - name: a_bought_out_day_costs_cacp_times_one_less_its_months_cnpf
    model: buyout_days
    description: >-
      From September 27, $90 × (1 − 2) = −90 in September and $90 × (1 − 1) = 0 in October. The day before, the weekend
      and the winter are not counted.
    given:
      - input: ref('cboc')
        rows: [{buyout_id: B, resource_id: GEN, obligation_period: 2024-summer, effective_date: "2024-09-27", mw: 4}]
      - input: ref('calendar')
        format: csv
        rows: |
          trading_date,billing_period,obligation_period,is_business_day
          2024-09-26,2024-09,2024-summer,true
          2024-09-27,2024-09,2024-summer,true
          2024-09-28,2024-09,2024-summer,false
          2024-10-31,2024-10,2024-summer,true
          2024-11-01,2024-11,2024-winter,true
      - input: ref('cacp')
        format: sql
        rows: |
          select 'GEN' as resource_id, 90.00 as price,
          unnest(['2024-09-26', '2024-09-27', '2024-09-28', '2024-10-31', '2024-11-01']::date[]) as trading_date
      - input: ref('cnpf')
        format: csv
        rows: |
          billing_period,factor
          2024-09,2
          2024-10,1
          2024-11,1
      - input: ref('obligation_periods')
        rows: [{obligation_period: 2024-summer, last_date: "2024-10-31"}]
      - input: ref('rules')
        rows: [{obligation_period: 2024-summer, buyout_span: obligation_period}]
    expect:
      format: csv
      rows: |
        trading_date,price_per_mw
        2024-09-27,-90
        2024-10-31,0

  - name: each_version_of_caboc_is_half_its_days_sum_times_the_mw
    model: caboc_versions
    description: 50% × 4.001 MW × (−90 + 0) = −180.045, a tie, which is −180.05. 50% × 4.001 × (−90 − 90) = −360.09.
    given:
      - input: ref('caboc_days')
        format: csv
        rows: |
          buyout_id,obligation_period,buyout_rule,price_per_mw
          B,2024-summer,2024,-90
          B,2024-summer,2024,0
          B,2024-summer,2026,-90
          B,2024-summer,2026,-90
      - input: ref('cboc')
        rows: [{buyout_id: B, obligation_period: 2024-summer, mw: "4.001"}]
      - input: ref('rules')
        rows: [{obligation_period: 2024-summer, buyout_share: "0.5"}]
    expect:
      format: csv
      rows: |
        buyout_rule,amount
        2024,-180.05
        2026,-360.09

  - name: caboc_bills_the_version_in_force_and_a_claw_back_on_the_day_of_acceptance
    model: caboc
    description: >-
      The rule of 2024 is in force, so B costs −180.05. It also gives back the 40 + 40 that it was paid above the zone's
      price. LATE covers no business day, and costs nothing.
    given:
      - input: ref('cboc')
        format: csv
        rows: |
          buyout_id,obligation_period,accepted_date,mw,is_linked
          B,2024-summer,2024-08-10,4.001,false
          LATE,2024-summer,2024-10-31,1,false
      - input: ref('buyout_days')
        rows: [{buyout_id: B, obligation_period: 2024-summer, trading_date: "2024-09-27"}]
      - input: ref('caboc_versions')
        format: csv
        rows: |
          buyout_id,obligation_period,buyout_rule,amount
          B,2024-summer,2024,-180.05
          B,2024-summer,2026,-360.09
      - input: ref('claw_back_days')
        rows: [{buyout_id: B, excess: 40}, {buyout_id: B, excess: 40}]
      - input: ref('rules')
        rows: [{obligation_period: 2024-summer, buyout_rule: "2024"}]
      - *no_rule_sets
    expect:
      format: csv
      rows: |
        source_id,component,trading_date,amount
        B,,2024-08-10,-180.05
        B,claw_back,2024-08-10,-80
        LATE,,2024-10-31,0

  - name: caact_is_the_lesser_of_owed_and_earned_and_never_a_charge
    model: caact
    description: min(1,800, 337.50), min(1,800, 5,000) and max(0, min(−200, 5,000)), at the end of the period only.
    given:
      - input: ref('closing_months')
        format: sql
        rows: |
          select unnest(['LITTLE', 'PLENTY', 'ADJUSTED']) as resource_id, 'OWNER' as participant_id,
          '2024-summer' as obligation_period, '2024-10' as billing_period
      - input: ref('running_true_ups')
        format: sql
        rows: |
          select *, 0 as caac_amount, 0 as caipa_amount, 0 as adjustment_amount from (values
            ('LITTLE', '2024-09', 1800, 100), ('LITTLE', '2024-10', 1800, 337.50),
            ('PLENTY', '2024-10', 1800, 5000), ('ADJUSTED', '2024-10', -200, 5000)
          ) as given (resource_id, billing_period, owed_amount, earned_amount)
      - *no_rule_sets
    expect:
      format: csv
      rows: |
        resource_id,amount
        LITTLE,337.50
        PLENTY,1800
        ADJUSTED,0

  - name: cact_lifts_a_periods_net_to_zero_and_leaves_out_four_charges
    model: cact
    description: >-
      OWES nets 1,000 + 50 − 600 − 100 − 200 − 300 − 400 − 0.01 = −550.01, whatever its CADC, CABOC, CATAP, CAEOP and
      winter are. CLEAR nets 1,000 − 999.99, and gets nothing.
    overrides:
      macros:
        # In place of an input for each charge, so that a new charge needs no change here.
        lines_of: |
          select *, '2024-07' as billing_period, '2024-summer' as obligation_period from (values
            ('OWES', 'CAAP', 1000), ('OWES', 'CAACT', 50), ('OWES', 'CAAC', -600), ('OWES', 'CAADM', -100),
            ('OWES', 'CACC', -200), ('OWES', 'CACIF', -300), ('OWES', 'CACD', -400), ('OWES', 'CAIPA', -0.01),
            ('OWES', 'CADC', -1), ('OWES', 'CABOC', -2), ('OWES', 'CATAP', 4), ('OWES', 'CAEOP', 8),
            ('CLEAR', 'CAAP', 1000), ('CLEAR', 'CAAC', -999.99)
          ) as given (resource_id, charge, amount)
          union all select 'OWES', 'CAAP', 700, '2024-04', '2023-winter'
    given:
      - input: ref('closing_months')
        format: sql
        rows: |
          select unnest(['OWES', 'CLEAR']) as resource_id, 'OWNER' as participant_id,
          '2024-summer' as obligation_period, '2024-10' as billing_period
      - *no_rule_sets
    expect:
      format: csv
      rows: |
        resource_id,billing_period,amount
        OWES,2024-10,550.01
        CLEAR,2024-10,0

  - name: cau_charges_class_a_by_its_factor_and_shares_the_rest_to_the_cent
    model: cau
    description: >-
      Class A pays 1,000 × 0.2 × 15 ÷ 30 days = 100. The other 900 is shared over 150 + 10 − 40 − 20 = 100 MWh, 250 + 10 −
      60 = 200 MWh and 400 MWh: 128.571, 257.143 and 514.286, with the spare cent to the largest remainder. In July the
      market's totals are given, so a load pays (5,000 − 2,000) × 100 ÷ 7,000 = 42.86.
    given:
      - input: ref('stg_loads')
        format: sql
        rows: |
          select *, 'LOAD' as participant_id, 30 as month_days, 'loads.csv' as source_file, 2 as source_line from (values
            ('2024-06', 'A', 'a', 0.2, 15, 900, 0, 0, 0, 0),
            ('2024-06', 'B', 'b', null, 30, 150, 10, 0, 40, 20),
            ('2024-06', 'FF', 'fort_frances', null, 30, 250, 10, 60, 0, 0),
            ('2024-06', 'BIG', 'b', null, 30, 400, 0, 0, 0, 0),
            ('2024-07', 'B', 'b', null, 30, 100, 0, 0, 0, 0)
          ) as given (
            billing_period, delivery_point, load_class, peak_demand_factor, class_a_days,
            aqew_mwh, egei_mwh, eeq_mwh, ga_aqew_mwh, pgs_mwh
          )
      - input: ref('capacity_cost')
        format: csv
        rows: |
          billing_period,amount,is_market_total,market_class_a_cost,market_class_b_mwh
          2024-06,1000,false,,
          2024-07,5000,true,2000,7000
      - *no_rule_sets
    expect:
      format: csv
      rows: |
        billing_period,resource_id,amount
        2024-06,A,-100
        2024-06,B,-128.57
        2024-06,FF,-257.14
        2024-06,BIG,-514.29
        2024-07,B,-42.86
