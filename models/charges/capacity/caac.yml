models:
  - name: caac
    description: >-
      What a resource pays for offering or bidding less than its obligation on a day. Demand response is
      assessed on standby days only.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.1
        steps:
          caac:
            name: CAAC of {resource_id}, {trading_date}
            value: amount
            unit: $
            terms:
              Σ max(0, CCO − DREBQ or CAEO): "{shortfall_mwh} MWh short"
              CACP_h: "{cacp} ÷ {window_hours} h"
              CNPF: "{cnpf}"
            formula:
              is_assessed: "{CAAC}"
              else: not assessed, with no standby notice; it was {shortfall_mwh} MWh short
            parameters: {dispatchable_load_needs_standby: step.is_dispatchable_load}
            inputs:
              - {step: standby_notice, by: [resource_id, trading_date]}
              - {step: short_hour, by: [resource_id, trading_date], where: input.shortfall_mw > 0}
              - {step: cacp, by: [resource_id, trading_date]}
              - {step: window, by: [trading_date]}
              - {step: cnpf, by: [billing_period]}
          standby_notice:
            table: raw.standby_notices
            name: Standby notice for {trading_date}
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
      - {name: shortfall_mwh, data_type: "decimal(20, 3)", description: '{{ doc("shortfall_mwh") }}'}
      - {name: cacp, data_type: "decimal(20, 2)", description: '{{ doc("cacp") }}'}
      - {name: window_hours, data_type: integer, description: '{{ doc("window_hours") }}'}
      - {name: cnpf, data_type: "decimal(20, 10)", description: '{{ doc("cnpf") }}'}
      - {name: is_assessed, data_type: boolean, description: False for demand response with no standby notice.}
      - {name: amount_if_assessed, data_type: "decimal(20, 2)", description: "The formula's result, assessed or not."}
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
      - name: is_dispatchable_load
        data_type: boolean
        description: Whether `dispatchable_load_needs_standby` bears on it.
