models:
  - name: swings
    description: Each participant's net amount beside that of the month before, within an obligation period.
    data_tests: [grain: {arguments: {columns: [billing_period, participant_id]}}]
    config: {meta: {scope: {rows: participant_id = $participant}}}
    columns:
      - {name: billing_period, data_type: varchar, description: "The month, such as 2024-07."}
      - {name: participant_id, data_type: varchar, description: The market participant.}
      - {name: previous_amount, data_type: "decimal(20, 2)", description: The sum of its lines in the month before.}
      - {name: amount, data_type: "decimal(20, 2)", description: The sum of its lines in this month.}
      - {name: swing, data_type: "decimal(20, 2)", description: This month's amount less the previous one.}
      - name: is_large
        data_type: boolean
        description: Whether the swing, up or down, is more than `swing_threshold` of the previous amount.
