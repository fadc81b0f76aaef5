models:
  - name: uplift_not_settled
    description: A month has a cost, and there is no `loads` extract.
    config:
      meta:
        section: Ch. 9 s. 4.7J.8

  - name: outside_commitment_period
    description: An obligation lies outside 2024-25, for which the rules were written.

  - name: unassessed_dispatchable_load
    description: What a dispatchable load would owe if every business day were assessed.
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.1A

  - name: costless_dispatch_failure
    description: A failed full curtailment costs nothing, because DRSQty is 0.
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.2

  - name: outage_not_in_readings
    description: A meter left out for an outage used 1% or more of its three-month peak.
    config:
      meta:
        section: Ch. 11 (contributor outage)

  - name: meter_without_terms
    description: A contributor has no terms although others of its resource do, so it gets no payout.

  - name: terms_without_meter
    description: Terms are for a meter that shares in no resource, so nothing is paid on them.
