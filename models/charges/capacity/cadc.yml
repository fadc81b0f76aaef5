models:
  - name: cadc
    description: >-
      What a C&I HDR pays for a window hour in which it did not follow its activation, unless that
      was excused.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.2
        assumptions:
          - kind: reading
            text: By default a capacity test brings no dispatch charge, since failing it brings CACC and CAIPA.
            override: Set `dispatch_charge_in_capacity_tests`.
        steps:
          cadc:
            name: CADC of {resource_id}, {trading_date} hour {hour_ending}
            value: amount
            unit: $
            terms: {DRSQty: "{drsqty_mw} MW", CACP_h: "{cacp} ÷ {window_hours} h", CNPF: "{cnpf}"}
            formula:
              outcome = 'turned_off': the dispatch charge is turned off
              outcome = 'followed': no interval failed
              outcome = 'failed': "{CADC}, as {failed_intervals} of 12 intervals failed"
            assumed_when: kind = 'capacity_test'
            parameters:
              dispatch_charge_applies: "true"
              dispatch_compliance_ratio: "true"
              dispatch_charge_quantity: step.outcome = 'failed'
              dispatch_charge_in_capacity_tests: step.kind = 'capacity_test'
            inputs:
              - {step: other_dispatch_charge, by: [line_id], where: step.outcome = 'failed'}
              - {step: activation, by: [resource_id, trading_date]}
              - {step: drsqty, by: [resource_id, trading_date, hour_ending]}
              - {step: cacp, by: [resource_id, trading_date]}
              - {step: window, by: [trading_date]}
              - {step: cnpf, by: [billing_period]}
              - {step: interval_compliance, by: [resource_id, trading_date, hour_ending]}
          other_dispatch_charge:
            name:
              dispatch_charge_quantity = 'withdrawal': Not charged, on the scheduled curtailment
              else: Not charged, on the scheduled withdrawal
            value:
              dispatch_charge_quantity = 'withdrawal': "{amount_on_curtailment}"
              else: "{amount_on_withdrawal}"
            unit: $
            section: ""
            assumption: ""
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
      - {name: failed_intervals, data_type: integer, description: How many of the twelve intervals failed.}
      - {name: dispatch_charge_applies, data_type: boolean, description: The parameter that can turn the charge off.}
      - {name: drsqty_mw, data_type: "decimal(20, 6)", description: "DRSQty, shown to six places."}
      - {name: cacp, data_type: "decimal(20, 2)", description: '{{ doc("cacp") }}'}
      - {name: window_hours, data_type: integer, description: '{{ doc("window_hours") }}'}
      - {name: cnpf, data_type: "decimal(20, 10)", description: '{{ doc("cnpf") }}'}
      - {name: kind, data_type: varchar, description: The kind of activation.}
      - {name: dispatch_charge_quantity, data_type: varchar, description: Which of the next two is charged.}
      - name: amount_on_withdrawal
        data_type: decimal(20, 2)
        description: The charge if DRSQty is the scheduled withdrawal.
      - name: amount_on_curtailment
        data_type: decimal(20, 2)
        description: The charge if it is the scheduled curtailment.
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
      - {name: outcome, data_type: varchar, description: "failed, followed or turned_off. Only the first is charged."}
