models:
  - name: capacity_movements
    description: Everything that adds to or takes from the capacity that a resource holds.
    data_tests: [grain: {arguments: {columns: [resource_id, obligation_period, kind, source_id]}}]
    config:
      meta:
        scope:
          rows: participant_id = $participant
          # A transfer takes its price from the transferor's row.
          replace:
            price_source_file: case when kind = 'cleared' then price_source_file end
            price_source_line: case when kind = 'cleared' then price_source_line end
        section: Ch. 7 ss. 18.8, 18.9; Ch. 9 s. 4.7J.3
        steps:
          movement:
            name:
              kind = 'cleared': Cleared UCAP
              kind = 'buyout': Buy-out {source_id} from {effective_date}
              else: Transfer {source_id} from {effective_date}
            value: mw
            unit: MW
            section: ""
            order: &by_date [effective_date, source_id nulls first, kind]
          movement_price:
            # A transfer takes its price from the transferor's row.
            scope: {no_origin_if_named: transfer}
            name:
              kind = 'cleared': Clearing price
              else: Price of transfer {source_id} from {effective_date}
            value: price
            unit: $/MW-day
            formula: on {mw} MW
            section: ""
            origin: "{price_source_file} line {price_source_line}"
            order: *by_date
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: kind, data_type: varchar, description: "cleared, transfer_in, transfer_out or buyout."}
      - {name: source_id, data_type: varchar, description: The transfer or buy-out.}
      - {name: participant_id, data_type: varchar, description: '{{ doc("participant_id") }}'}
      - name: effective_date
        data_type: date
        description: The first day on which it counts, within the obligation period.
      - {name: mw, data_type: "decimal(20, 3)", description: Negative if it takes capacity away.}
      - name: price
        data_type: decimal(20, 2)
        description: The $/MW-day at which this capacity first cleared. Null for a buy-out.
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
      - {name: price_source_file, data_type: varchar, description: The file that gave the price.}
      - {name: price_source_line, data_type: integer, description: Its line.}
