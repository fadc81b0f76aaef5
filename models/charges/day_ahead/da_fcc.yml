models:
  - name: da_fcc
    description: What a generator is paid for fuel left unused when its day-ahead commitment was cancelled.
    data_tests: [grain: {arguments: {columns: [line_id]}}]
    config:
      meta:
        section: Ch. 9 s. 4.7E (2006)
        assumptions:
          - kind: reading
            text: A claim is paid once, on the last day of the month in which it was determined.
        steps:
          da_fcc:
            name: DA_FCC of {resource_id}, claim {source_id}
            value: amount
            unit: $
            terms: {the amount of a valid claim: "{claimed_amount} claimed"}
            formula:
              is_valid: "{DA_FCC}, found valid on {determined_date}"
              else: not paid, as the claim was not found valid
            inputs:
              - {step: fuel_claim, by: [claim_id = source_id]}
          fuel_claim:
            table: raw.fuel_claims
            name: Claimed
            value: amount
            unit: $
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
      - {name: determined_date, data_type: date, description: The day that the IESO ruled on the claim.}
      - {name: is_valid, data_type: boolean, description: Whether it found the claim valid.}
      - {name: claimed_amount, data_type: "decimal(18, 2)", description: The loss claimed.}
      - {name: amount, data_type: "decimal(20, 2)", description: '{{ doc("amount") }}'}
