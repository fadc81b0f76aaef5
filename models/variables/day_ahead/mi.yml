models:
  - name: mi
    description: MI, the guarantees that a pool's exports offset, smallest first. An hour with no exports has none.
    data_tests: [grain: {arguments: {columns: [participant_id, intertie, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8A.4 (2006)
        steps:
          binding_import:
            name: The import is financially binding, and its real-time guarantee is offset all the same
            section: ""
            parameters: [binding_import_keeps_rt_iog]
          earlier_import:
            name: Number {offset_order}, the guarantee of {participant_id} at {intertie}
            value: paid_amount
            unit: $
            section: ""
            order: [pool, trading_date, hour_ending, offset_order]
            inputs:
              - {step: earlier_quantity, by: [participant_id, intertie, trading_date, hour_ending]}
    columns:
      - {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}
      - {name: intertie, data_type: varchar, description: '{{ doc("intertie") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: pool, data_type: varchar, description: '{{ doc("pool") }}'}
      - {name: offset_order, data_type: integer, description: "The import's row in MI, from 1."}
      - {name: paid_stage, data_type: varchar, description: '{{ doc("paid_stage") }}'}
      - {name: paid_amount, data_type: "decimal(20, 2)", description: '{{ doc("paid_amount") }}'}
      - {name: obligation_period, data_type: varchar, description: The season whose parameters apply.}
      - name: is_binding
        data_type: boolean
        description: >-
          Whether it is a binding day-ahead import, which is here only if `binding_import_keeps_rt_iog` is false.
