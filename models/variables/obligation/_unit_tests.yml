unit_tests:
  - name: held_capacity_counts_each_movement_from_its_date
    model: held_capacity
    description: 10 MW clear, 2.5 come in on July 2 and 4 are bought out on July 3, which leaves 10, 12.5 and 8.5.
    given:
      - input: ref('capacity_movements')
        format: csv
        rows: |
          resource_id,obligation_period,effective_date,mw
          GEN,2024-summer,2024-05-01,10
          GEN,2024-summer,2024-07-02,2.5
          GEN,2024-summer,2024-07-03,-4
      - input: ref('calendar')
        format: csv
        rows: |
          trading_date,obligation_period
          2024-07-01,2024-summer
          2024-07-02,2024-summer
          2024-07-03,2024-summer
          2024-11-01,2024-winter
    expect:
      format: csv
      rows: |
        trading_date,mw
        2024-07-01,10
        2024-07-02,12.5
        2024-07-03,8.5

  - name: a_cut_that_leaves_under_1_mw_takes_all
    model: obligation_cuts
    description: >-
      Each holds 10 MW. An over-commitment of 4 found in July cuts 4 from August, and one of 9.001 leaves 0.999 and so
      cuts 10. An HDR that delivered 7 loses 10 − 7 = 3, unless it disputes the test.
    given:
      - input: ref('ocmw')
        format: csv
        rows: |
          resource_id,obligation_period,determined_date,mw
          PART,2024-summer,2024-07-10,4
          ALL,2024-summer,2024-07-10,9.001
      - input: ref('ucap_adjustment')
        format: csv
        rows: |
          resource_id,obligation_period,reduction_date,delivered_mw,is_disputed
          SHORT,2024-summer,2024-08-01,7,false
          DISPUTES,2024-summer,2024-08-01,7,true
      - input: ref('held_capacity')
        format: csv
        rows: |
          resource_id,obligation_period,trading_date,mw
          PART,2024-summer,2024-08-01,10
          ALL,2024-summer,2024-08-01,10
          SHORT,2024-summer,2024-08-01,10
          DISPUTES,2024-summer,2024-08-01,10
      - input: ref('obligation_periods')
        rows: [{obligation_period: 2024-summer, first_date: "2024-05-01"}]
      - input: ref('rules')
        rows: [{obligation_period: 2024-summer, minimum_obligation_mw: 1}]
    expect:
      format: csv
      rows: |
        resource_id,cut_date,mw
        PART,2024-08-01,4
        ALL,2024-08-01,10
        SHORT,2024-08-01,3

  - name: cco_is_what_is_held_less_the_periods_cut_and_never_negative
    model: daily_cco
    description: >-
      4 MW are cut from August 1. CCO is 10 before, 10 − 4 = 6 after, max(0, 3 − 4) = 0 once only 3 are held, and 10
      again in winter.
    given:
      - input: ref('held_capacity')
        format: csv
        rows: |
          resource_id,obligation_period,trading_date,mw
          GEN,2024-summer,2024-07-31,10
          GEN,2024-summer,2024-08-01,10
          GEN,2024-summer,2024-09-03,3
          GEN,2024-winter,2024-11-01,10
      - input: ref('obligation_cuts')
        rows: [{resource_id: GEN, obligation_period: 2024-summer, cut_date: "2024-08-01", mw: 4}]
    expect:
      format: csv
      rows: |
        trading_date,mw
        2024-07-31,10
        2024-08-01,6
        2024-09-03,0
        2024-11-01,10

  - name: cco_has_a_row_for_each_settled_window_hour_in_which_it_is_positive
    model: cco
    description: July 2 has no obligation, July 6 has no window, and August is not settled.
    given:
      - input: ref('daily_cco')
        format: csv
        rows: |
          resource_id,trading_date,mw
          GEN,2024-07-02,0
          GEN,2024-07-03,8.5
          GEN,2024-07-06,8.5
          GEN,2024-08-01,8.5
      - input: ref('window_hours')
        format: csv
        rows: |
          trading_date,hour_ending,is_settled
          2024-07-02,13,true
          2024-07-03,13,true
          2024-07-03,14,true
          2024-08-01,13,false
    expect:
      format: csv
      rows: |
        trading_date,hour_ending,mw
        2024-07-03,13,8.5
        2024-07-03,14,8.5
