models:
  - name: caboc
    description: >-
      What a resource pays to give up an obligation, on the day that the IESO accepts it. The daily term is that of
      the version that `buyout_rule` names. A contingent obligation adds a claw-back over the business days already
      paid above the zonal price.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7J.3
        assumptions:
          - kind: reading
            text: >-
              By default the sum runs to the end of the buy-out's obligation period, where the rule says commitment
              period. Run to that, it adds the winter's days on which the resource has a CACP, unless a buy-out of
              the winter already covers as many MW on them.
            override: Set `buyout_span` to `commitment_period`.
        steps:
          caboc:
            name:
              outcome = 'claw_back': CABOC of {resource_id}, claw-back on buy-out {source_id}
              else: CABOC of {resource_id}, buy-out {source_id}
            value: amount
            unit: $
            terms:
              buyout_share: "{buyout_share}"
              CBOC: "{cboc_mw} MW"
              Σ daily term: "{price_per_mw}"
              Σ MW × (award price − zonal price): "{excess}"
            formula:
              outcome = 'no_days': it covers no business day on which the resource has a price
              outcome = 'buyout': "{CABOC}, the sum of {daily_term} over {business_days} business days"
              outcome = 'claw_back': >-
                {CABOC claw-back}, the sum of what was paid above the zonal price over {business_days} business days
            assumed_when: outcome <> 'claw_back'
            parameters:
              buyout_rule: &buyout step.outcome <> 'claw_back'
              buyout_share: *buyout
              buyout_span: *buyout
            inputs:
              - {step: cboc, by: [buyout_id = source_id, obligation_period]}
              - {step: buyout_day, by: [buyout_id = source_id, obligation_period, buyout_rule]}
              - {step: claw_back_day, by: [buyout_id = source_id], where: step.outcome = 'claw_back'}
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
      - {name: buyout_share, data_type: "decimal(20, 10)", description: The parameter in force.}
      - {name: cboc_mw, data_type: "decimal(20, 3)", description: CBOC.}
      - {name: business_days, data_type: integer, description: The business days covered.}
      - name: price_per_mw
        data_type: decimal(20, 12)
        description: The daily term summed over them. Null for a claw-back.
      - {name: buyout_rule, data_type: varchar, description: '{{ doc("buyout_rule") }}'}
      - {name: daily_term, data_type: varchar, description: '{{ doc("daily_term") }}'}
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
      - name: outcome
        data_type: varchar
        description: buyout, claw_back, or no_days if it covers no priced business day.
      - name: excess
        data_type: decimal(20, 5)
        description: For a claw-back, what was paid above the zone's price.
