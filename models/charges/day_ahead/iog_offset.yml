models:
  - name: iog_offset
    description: The part of an import's guarantee that is taken back because the same participant or group exported.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8A.4 (2006)
        assumptions:
          - kind: reading
            text: >-
              A sharing group is pooled as one participant, and equal guarantees are ordered by participant, then
              intertie.
          - kind: reading
            text: >-
              By default a financially binding day-ahead import escapes the offset whichever guarantee it is paid,
              where the rule spares only its day-ahead one.
            override: Set `binding_import_keeps_rt_iog` to false.
          - kind: reading
            text: An import that is paid no guarantee absorbs none of the exports.
          - kind: reading
            text: Each import's offset is floored at 0 by itself.
        steps:
          iog_offset:
            name: IOG_OFFSET of {participant_id} at {resource_id}, {trading_date} hour {hour_ending}
            value: amount
            unit: $
            terms:
              the guarantee paid: "{paid_amount} paid"
              the same guarantee on the adjusted QSI: "{adjusted_guarantee} on the adjusted quantities"
            formula: "{IOG_OFFSET}"
            inputs:
              - step: rt_guarantee
                by: &import [participant_id, intertie = resource_id, trading_date, hour_ending]
                where: step.paid_stage = 'real_time'
              - {step: da_guarantee, by: *import, where: step.paid_stage = 'day_ahead'}
              - {step: binding_import, by: *import, where: input.is_binding}
              - {step: adjusted_guarantee, by: [line_id]}
          adjusted_guarantee:
            scope: {totals: {earlier_import: The group's earlier guarantees}, only_with: group_member}
            name: Guarantee on the adjusted quantities
            value: adjusted_guarantee
            unit: $
            formula: −min(0, {adjusted_profit} of OP ÷ 12), rounded; it is number {offset_order} in the order of {pool}
            section: ""
            assumption: ""
            inputs:
              - {step: group_member, by: [participant_id]}
              - {step: earlier_import, by: [pool, trading_date, hour_ending], where: input.offset_order < step.offset_order}
              - {step: adjusted_profit, by: *import}
          group_member:
            table: raw.sharing_groups
            name: "{participant_id} shares its guarantees in group {group_id}"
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
      - {name: pool, data_type: varchar, description: '{{ doc("pool") }}'}
      - {name: offset_order, data_type: integer, description: "The import's row in MI, from 1."}
      - {name: paid_stage, data_type: varchar, description: '{{ doc("paid_stage") }}'}
      - {name: paid_amount, data_type: "decimal(20, 2)", description: '{{ doc("paid_amount") }}'}
      - {name: adjusted_profit, data_type: "decimal(18, 5)", description: "The sum of the intervals' OP on QSI{adj}."}
      - {name: adjusted_guarantee, data_type: "decimal(20, 2)", description: "The guarantee on QSI{adj}."}
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
