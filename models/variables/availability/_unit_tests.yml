unit_tests:
  - name: drebq_needs_four_hours_in_a_row_of_an_hdr_and_stops_at_carc
    model: drebq
    description: >-
      HDR bids in hours 10 to 13, of which only the last is in the window, and gets min(12, CARC 9) = 9 there. Its
      three hours from 15 count for nothing. A dispatchable load's single hour counts, and an hour with no bid is 0.
    given:
      - input: ref('hourly_quantity')
        format: csv
        rows: |
          resource_id,trading_date,hour_ending,mw
          HDR,2024-07-10,10,12
          HDR,2024-07-10,11,12
          HDR,2024-07-10,12,12
          HDR,2024-07-10,13,12
          HDR,2024-07-10,14,0
          HDR,2024-07-10,15,8
          HDR,2024-07-10,16,8
          HDR,2024-07-10,17,8
          LOAD,2024-07-10,13,12
          GEN,2024-07-10,13,12
      - input: ref('cco')
        format: csv
        rows: |
          resource_id,trading_date,hour_ending,billing_period,obligation_period
          HDR,2024-07-10,13,2024-07,2024-summer
          HDR,2024-07-10,15,2024-07,2024-summer
          LOAD,2024-07-10,13,2024-07,2024-summer
          LOAD,2024-07-10,14,2024-07,2024-summer
          GEN,2024-07-10,13,2024-07,2024-summer
      - input: ref('carc')
        rows: [{resource_id: HDR, billing_period: 2024-07, mw: 9}]
      - input: ref('rules')
        rows: [{obligation_period: 2024-summer, hdr_consecutive_hours: 4}]
      - input: ref('stg_resources')
        format: sql
        rows: |
          from (values ('HDR', true, true), ('LOAD', true, false), ('GEN', false, false))
          as given (resource_id, is_bidder, is_hdr)
    expect:
      format: csv
      rows: |
        resource_id,hour_ending,mw
        HDR,13,9
        HDR,15,0
        LOAD,13,12
        LOAD,14,0

  - name: caeo_of_storage_stays_at_its_first_dispatched_window_hour
    model: caeo
    description: >-
      STORE is dispatched in hour 9, outside the window, and in hour 14. So hour 15 takes hour 14's 8 MW, not its own 2.
      A generator keeps each hour's own quantity, which is 0 without an offer.
    given:
      - input: ref('resource_schedules')
        format: csv
        rows: |
          resource_id,resource_type,trading_date,hour_ending,mw
          STORE,storage,2024-07-10,9,5
          STORE,storage,2024-07-10,13,0
          STORE,storage,2024-07-10,14,5
      - input: ref('window_hours')
        format: csv
        rows: |
          trading_date,hour_ending
          2024-07-10,13
          2024-07-10,14
          2024-07-10,15
      - input: ref('hourly_quantity')
        format: csv
        rows: |
          resource_id,trading_date,hour_ending,mw
          STORE,2024-07-10,13,10
          STORE,2024-07-10,14,8
          STORE,2024-07-10,15,2
          GEN,2024-07-10,13,7
          HDR,2024-07-10,13,7
      - input: ref('cco')
        format: csv
        rows: |
          resource_id,trading_date,hour_ending
          STORE,2024-07-10,13
          STORE,2024-07-10,14
          STORE,2024-07-10,15
          GEN,2024-07-10,13
          GEN,2024-07-10,14
          HDR,2024-07-10,13
      - input: ref('stg_resources')
        format: sql
        rows: |
          from (values ('STORE', false), ('GEN', false), ('HDR', true)) as given (resource_id, is_bidder)
    expect:
      format: csv
      rows: |
        resource_id,hour_ending,mw
        STORE,13,10
        STORE,14,8
        STORE,15,8
        GEN,13,7
        GEN,14,0

  - name: rac_is_the_least_of_what_is_available_115_percent_of_cco_and_cicap
    model: rac
    description: >-
      min(11, 11.5, 12.5) = 11 for an offer. min(20, 1.15 × 10.001, 12.5) = 11.50115, not rounded, for a bid.
      min(20, 11.5, 10.5) = 10.5 where CICAP is least.
    given:
      - input: ref('caeo')
        format: csv
        rows: |
          resource_id,trading_date,hour_ending,mw
          OFFER,2024-07-10,13,11
          ICAP,2024-07-10,13,20
      - input: ref('drebq')
        rows: [{resource_id: RATIO, trading_date: "2024-07-10", hour_ending: 13, mw: 20}]
      - input: ref('cco')
        format: csv
        rows: |
          resource_id,trading_date,hour_ending,obligation_period,mw
          OFFER,2024-07-10,13,2024-summer,10
          RATIO,2024-07-10,13,2024-summer,10.001
          ICAP,2024-07-10,13,2024-summer,10
      - input: ref('cicap')
        format: csv
        rows: |
          resource_id,trading_date,mw
          OFFER,2024-07-10,12.5
          RATIO,2024-07-10,12.5
          ICAP,2024-07-10,10.5
      - input: ref('rules')
        rows: [{obligation_period: 2024-summer, rac_cap_ratio: "1.15"}]
    expect:
      format: csv
      rows: |
        resource_id,mw
        OFFER,11
        RATIO,11.50115
        ICAP,10.5
