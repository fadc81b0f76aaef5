models:
  - name: eim
    description: >-
      EIM, a participant's real-time guarantees at all interties, before a larger day-ahead one replaces any.
    data_tests: [grain: {arguments: {columns: [participant_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 s. 3.8A.2 (2006)
    columns:
      - {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: amount, data_type: "decimal(20, 2)", description: In dollars.}
