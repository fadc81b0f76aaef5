models:
  - name: activation_hours
    description: The hours of HDR activations on days with a positive CCO.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 7 s. 19.4
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}
      - {name: resource_type, data_type: varchar, description: '{{ doc("resource_type") }}'}
      - {name: kind, data_type: varchar, description: '{{ doc("activation_kind") }}'}
      - {name: is_excused, data_type: boolean, description: '{{ doc("is_excused") }}'}
      - {name: cco_mw, data_type: "decimal(20, 3)", description: '{{ doc("cco_mw") }}'}
      - {name: baseline_mwh, data_type: "decimal(20, 3)", description: The baseline.}
      - {name: curtailed_mwh, data_type: "decimal(20, 6)", description: Baseline less consumption.}
      - {name: is_missing, data_type: boolean, description: '{{ doc("is_missing") }}'}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
      - {name: is_void, data_type: boolean, description: '{{ doc("is_void") }}'}
