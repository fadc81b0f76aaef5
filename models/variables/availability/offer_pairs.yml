models:
  - name: offer_pairs
    description: The price-quantity pairs of known resources, each with the MW that it makes available.
    # A pair may be given twice, as with a blank hours_ahead and a 1. The second has no width.
    data_tests: [grain: {arguments: {columns: [delivery_point, trading_date, hour_ending, stage, hours_ahead, quantity_mw, source_file, source_line]}}]
    config:
      meta:
        section: Ch. 11 (demand response energy bid)
        steps:
          pair:
            name:
              is_stand_in: Capability of {delivery_point}
              else: "{delivery_point} up to {quantity_mw} MW at {price} $/MWh"
            value: counted_mw
            unit: MW
            formula:
              is_counted: {is_floor_waived: "counted, as the price floor of {bid_price_floor} $/MWh is waived in a testing window"}
              else: not counted, as a bid must be priced above {bid_price_floor} and below {max_market_price} $/MWh
            section: ""
            assumptions_of: stand_in_offers
            assumed_when: is_stand_in
            parameters: {bid_price_floor: step.is_floor_waived or not step.is_counted, max_market_price: not step.is_counted}
    columns:
      - {name: delivery_point, data_type: varchar, description: '{{ doc("delivery_point") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: stage, data_type: varchar, description: '{{ doc("stage") }}'}
      - {name: hours_ahead, data_type: integer, description: '{{ doc("hours_ahead") }}'}
      - {name: quantity_mw, data_type: "decimal(12, 3)", description: The cumulative quantity.}
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - {name: price, data_type: "decimal(12, 2)", description: In $/MWh. Null for a stand-in.}
      - name: counted_mw
        data_type: decimal(12, 3)
        description: The lamination's width, or 0 for a bid priced outside the limits.
      - {name: is_stand_in, data_type: boolean, description: "Whether it is published capability, not a real offer."}
      - {name: source_file, data_type: varchar, description: '{{ doc("source_file") }}'}
      - {name: source_line, data_type: integer, description: '{{ doc("source_line") }}'}
      - {name: is_counted, data_type: boolean, description: False for a bid priced outside the limits.}
      - {name: is_floor_waived, data_type: boolean, description: Whether it is a bid at or below the floor in a testing window.}
