models:
  - name: cboc
    description: CBOC, the capacity bought out.
    data_tests: [grain: {arguments: {columns: [buyout_id, obligation_period]}}]
    config:
      meta:
        section: Ch. 9 s. 3.1.10
        steps:
          cboc:
            name:
              is_linked: CBOC, from {effective_date}, with the contingent obligation's other season
              else: CBOC, from {effective_date}
            value: mw
            unit: MW
    columns:
      - {name: buyout_id, data_type: varchar, description: '{{ doc("buyout_id") }}'}
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: accepted_date, data_type: date, description: The day that the IESO accepted it.}
      - {name: effective_date, data_type: date, description: The first day of the lower obligation.}
      - {name: mw, data_type: "decimal(20, 3)", description: CBOC.}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
      - name: is_linked
        data_type: boolean
        description: Whether it follows from the buy-out of a contingent obligation's other season.
