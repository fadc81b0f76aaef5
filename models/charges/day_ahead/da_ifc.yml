models:
  - name: da_ifc
    description: What an import pays for not flowing as it was scheduled the day before, unless it is exempt.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8B.2 (2006)
        steps:
          da_ifc:
            name: DA_IFC of {participant_id} at {resource_id}, {trading_date} hour {hour_ending}
            value: amount
            unit: $
            terms: {"Σ min(max(0, OP(Ontario EMP, DA_ISD, PDR_BE)), max(0, Ontario EMP) × DA_ISD)": "{charge_rate}"}
            formula:
              is_exempt: exempt, though {failed_intervals} of 12 intervals fell short
              else: "{DA_IFC}, rounded, as {failed_intervals} of 12 intervals fell short"
            inputs:
              - step: exemption
                by: &import [participant_id, intertie = resource_id, trading_date, hour_ending]
                where: input.is_exempt
              - {step: failed_import_interval, by: *import, where: not step.is_exempt}
              - {step: import_pair, by: *import, where: input.stage = 'day_ahead' and not step.is_exempt}
          exemption:
            table: raw.intertie_schedules
            name: Marked exempt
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
      - {name: is_exempt, data_type: boolean, description: '{{ doc("is_exempt") }}'}
      - {name: failed_intervals, data_type: integer, description: The intervals with DA_ISD.}
      - {name: charge_rate, data_type: "decimal(18, 5)", description: "The sum of their charges, in $/h."}
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
