models:
  - name: caact
    description: >-
      Gives back availability charges, in a period's last month, as far as offers beyond the obligation have
      earned them.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.6
        assumptions:
          - kind: reading
            text: >-
              By default CAAP × UCAP Adjustment counts only in the months that CAIPA covers, where the rule sums it
              over all. Either way the true-up is never below 0.
            override: Set `true_up_adjusts_every_month`.
          - kind: reading
            text: >-
              Both true-ups cover the availability charges of suppliers (s. 4.7J.2.1B) as part of s. 4.7J.2.1.
        steps:
          caact:
            name: CAACT of {resource_id}, {obligation_period}
            value: amount
            unit: $
            terms:
              −Σ (CAAC + CAIPA + CAAP × UCAP Adjustment): "{owed_amount} owed"
              Σ max(0, RAC − CCO) × CACP_h × CNPF: "{earned_amount} earned"
            formula: "{CAACT}"
            inputs:
              - {step: owed, by: [line_id]}
              - {step: earned, by: [line_id]}
          owed:
            name: Owed
            value: owed_amount
            unit: $
            formula: −({caac_amount} CAAC + {caipa_amount} CAIPA + {adjustment_amount} of UCAP adjustments)
            assumption: ""
            parameters: {true_up_adjusts_every_month: step.adjustment_amount <> 0}
            inputs:
              - {step: other_line, by: [resource_id, obligation_period], where: "input.charge in ('CAAC', 'CAIPA')"}
              - {step: adjusted_payment, by: [resource_id, obligation_period], where: input.is_in_true_up}
          earned:
            name: Earned
            value: earned_amount
            unit: $
            formula: the sum of what each day's surplus earned, taken before the days are rounded
            assumption: ""
            inputs:
              - {step: surplus_day, by: [resource_id, obligation_period], where: input.surplus_mwh > 0}
    columns:
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}
      - {name: resource_id, data_type: varchar, description: '{{ doc("line_resource_id") }}'}
      - {name: charge, data_type: varchar, description: '{{ doc("charge") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("line_trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("line_hour_ending") }}'}
      - {name: source_id, data_type: varchar, description: '{{ doc("source_id") }}'}
      - {name: component, data_type: varchar, description: '{{ doc("component") }}'}
      - {name: line_id, data_type: varchar, description: '{{ doc("line_id") }}'}
      - {name: rule_set, data_type: varchar, description: '{{ doc("rule_set") }}'}
      - {name: caac_amount, data_type: "decimal(20, 2)", description: The period's CAAC.}
      - {name: caipa_amount, data_type: "decimal(20, 2)", description: The period's CAIPA.}
      - name: adjustment_amount
        data_type: decimal(20, 2)
        description: CAAP × UCAP Adjustment over the months in which it counts.
      - {name: owed_amount, data_type: "decimal(20, 2)", description: The most that can be given back.}
      - name: earned_amount
        data_type: decimal(20, 2)
        description: What the surplus earned, on standby days or not.
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
