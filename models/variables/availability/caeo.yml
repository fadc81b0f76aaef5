models:
  - name: caeo
    description: CAEO, the capacity that a supplier made available by its offers.
    data_tests: [grain: {arguments: {columns: [resource_id, trading_date, hour_ending]}}]
    config:
      meta:
        section: Ch. 9 ss. 3.1.10, 4.7J.2.1B
        steps:
          caeo:
            name: CAEO
            value: mw
            unit: MW
            formula:
              basis = 'first_dispatch': the offer of hour {offer_hour}, in which it was first dispatched
              basis = 'no_offer': nothing was offered
              basis = 'offer': the offer
            inputs:
              - {step: hourly_quantity, by: [resource_id, trading_date, hour_ending = offer_hour]}
              - step: schedule
                by: [resource_id, trading_date, hour_ending = offer_hour]
                where: step.basis = 'first_dispatch' and input.mw <> 0
    columns:
      - {name: resource_id, data_type: varchar, description: '{{ doc("resource_id") }}'}
      - {name: trading_date, data_type: date, description: '{{ doc("trading_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("hour_ending") }}'}
      - {name: billing_period, data_type: varchar, description: '{{ doc("billing_period") }}'}
      - {name: obligation_period, data_type: varchar, description: '{{ doc("obligation_period") }}'}
      - name: dispatch_hour
        data_type: integer
        description: For storage, the day's first window hour with a non-zero schedule.
      - name: offer_hour
        data_type: integer
        description: "The hour whose quantity counts: this one, or an earlier `dispatch_hour`."
      - {name: mw, data_type: "decimal(20, 3)", description: CAEO.}
      - {name: basis, data_type: varchar, description: "offer, first_dispatch (the offer of `offer_hour`) or no_offer."}
