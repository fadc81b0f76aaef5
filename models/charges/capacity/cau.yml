models:
  - name: cau
    description: >-
      Recovers the month's capacity cost from loads. Class A pays by peak demand factor, and Class B and Fort
      Frances share the rest by volume.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.8
        assumptions:
          - kind: assumed
            text: >-
              A Class B load's volume is max(0, AQEW + EGEI − GA_AQEW − PGS). The equation is lost from the
              published text, which lists only its terms.
            override: Give the net volume as `aqew_mwh` in `loads`.
        steps:
          cau:
            name: CAU of {resource_id}, {billing_period}
            value: amount
            unit: $
            terms:
              cost: "{capacity_cost}"
              PDF: "{peak_demand_factor}"
              days in Class A: "{class_a_days}"
              days: "{month_days} days"
              (cost − Class A's part): "{class_b_cost}"
              volume: "{volume_mwh}"
              Class B load: "{class_b_load_mwh} MWh"
            formula:
              component = 'a': "{CAU of Class A}"
              else:
                class_b_load_mwh = 0: no Class B or Fort Frances load has any volume
                else:
                  is_market_total: "{CAU of the others}"
                  else: "{CAU of the others}, with odd cents to the largest remainders"
            assumed_when: component = 'b'
            inputs:
              - step: load_volume
                by: [participant_id, delivery_point = resource_id, billing_period, load_class = component]
                where: step.component <> 'a'
              - {step: class_b_cost, by: [line_id], where: step.component <> 'a'}
              - {step: capacity_cost, by: [billing_period], where: step.component = 'a'}
          load_volume:
            table: raw.loads
            name: Volume's terms
            formula: >-
              AQEW {coalesce(aqew_mwh, 0)}, EGEI {coalesce(egei_mwh, 0)}, EEQ {coalesce(eeq_mwh, 0)},
              GA_AQEW {coalesce(ga_aqew_mwh, 0)}, PGS {coalesce(pgs_mwh, 0)} MWh
          class_b_cost:
            scope: {totals: {other_line: CAU of all Class A loads}}
            name: Cost left for Class B
            value: class_b_cost
            unit: $
            formula:
              is_market_total: the market's total, less what Class A bears
              else: the cost, less Class A's part
            assumption: ""
            origin: ""
            inputs:
              - {step: capacity_cost, by: [billing_period]}
              - step: other_line
                by: [billing_period, charge]
                where: input.component = 'a' and not step.is_market_total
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
      - {name: capacity_cost, data_type: "decimal(20, 2)", description: The month's cost.}
      - {name: is_market_total, data_type: boolean, description: Whether the cost comes from `market_totals`.}
      - {name: peak_demand_factor, data_type: "decimal(12, 10)", description: A Class A load's PDF.}
      - {name: class_a_days, data_type: integer, description: Its days in Class A.}
      - {name: month_days, data_type: integer, description: The month's days.}
      - {name: class_b_cost, data_type: "decimal(20, 2)", description: The cost less Class A's part.}
      - {name: volume_mwh, data_type: "decimal(20, 3)", description: The load's volume. 0 for Class A.}
      - name: class_b_load_mwh
        data_type: decimal(20, 3)
        description: The volume of all Class B and Fort Frances loads.
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
