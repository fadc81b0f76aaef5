models:
  - name: husa
    description: HUSA, the hour's deficit that the hourly uplift recovers.
    data_tests: [grain: {arguments: {columns: [trading_date, hour_ending]}}]
    config:
      meta:
        scope: public
        section: Ch. 9 s. 3.9.1 (2006)
        assumptions:
          - kind: reading
            text: >-
              The rule subtracts DA_IFC, which is itself negative. It is subtracted as a magnitude, so that a
              failure charge lowers the uplift.
        steps:
          husa:
            scope:
              totals:
                market_amount: The whole market's amounts
                shared_line: The whole market's guarantees and charges
            name: HUSA
            value: amount
            unit: $
            formula:
              day_ahead_uplift = 'monthly': "{market_amount} of market amounts + {rt_iog_amount} RT_IOG"
              else: "{market_amount} of market amounts + {rt_iog_amount} RT_IOG + {da_iog_amount} DA_IOG + {da_ifc_amount} DA_IFC"
            assumed_when: day_ahead_uplift = 'hourly' and da_ifc_amount <> 0
            parameters: [day_ahead_uplift]
            inputs:
              - {step: market_amount, by: [trading_date, hour_ending]}
              - step: shared_line
                by: [trading_date, hour_ending]
                where: >-
                  input.charge in charges_with('shared_by', ['HOURLY_UPLIFT']) and (step.day_ahead_uplift = 'hourly'
                  or input.charge not in charges_with('shared_by_if_monthly', ['MONTHLY_RECOVERY', 'MONTHLY_DISTRIBUTION']))
          hour_withdrawals:
            scope: {totals: {withdrawal: The whole market's withdrawals}}
            name: All withdrawals of the hour
            value: withdrawn_mwh
            unit: MWh
            section: ""
            assumption: ""
            inputs:
              - {step: withdrawal, by: [trading_date, hour_ending]}
          market_amount:
            table: raw.market_amounts
            name: "{upper(component)}{' of ' || participant_id}"
            value: amount
            unit: $
          # A line that an uplift shares, which has an explanation of its own.
          shared_line:
            table: marts.settlement_lines
            name: "{charge} of {participant_id} at {resource_id}, {trading_date}{' hour ' || hour_ending}"
            value: amount
            unit: $
            section: ""
            order: [charge, trading_date, hour_ending, participant_id, resource_id, line_id]
    columns:
      - {name: billing_period, data_type: varchar, description: "The month, such as 2007-06."}
      - {name: obligation_period, data_type: varchar, description: The season whose parameters apply.}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: day_ahead_uplift, data_type: varchar, description: "The parameter in force: hourly or monthly."}
      - {name: market_amount, data_type: "decimal(20, 2)", description: The hour's `market_amounts`.}
      - {name: rt_iog_amount, data_type: "decimal(20, 2)", description: The hour's RT_IOG.}
      - name: da_iog_amount
        data_type: decimal(20, 2)
        description: The hour's DA_IOG, left out if the uplift is monthly.
      - name: da_ifc_amount
        data_type: decimal(20, 2)
        description: The hour's DA_IFC, left out if the uplift is monthly.
      - {name: withdrawn_mwh, data_type: "decimal(20, 3)", description: '{{ doc("withdrawn_mwh") }}'}
      - {name: amount, data_type: "decimal(20, 2)", description: HUSA.}
