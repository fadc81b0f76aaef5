models:
  - name: uplift_not_settled
    description: A month has a cost, and there is no `loads` extract.
    config:
      meta:
        section: Ch. 9 s. 4.7J.8
        scope: public

  - name: outside_commitment_period
    description: An obligation is earlier than the earliest rule set, which settles it all the same.
    config: {meta: {scope: public}}

  - name: rule_set_without_text
    description: A period is settled by a rule set that is only reported or carried.
    config: {meta: {scope: public}}

  - name: earlier_buyout_rule
    description: What a buy-out would cost by the formula of 2024, where a later one settles it.
    config:
      meta:
        section: Ch. 9 s. 4.7J.3

  - name: possible_administration_charge
    description: A virtual HDR's test data is missing, for which the IESO may levy CAADM.
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.3

  - name: dispatch_failure
    description: An hour's dispatch failed. It gives the charge on each reading of DRSQty.
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.2

  - name: costless_dispatch_failure
    description: A failed full curtailment costs nothing, because DRSQty is 0. It gives the charge on the other reading.
    config:
      meta:
        section: Ch. 9 s. 4.7J.2.2

  - name: outage_not_valid
    description: A meter's outage overlaps an activation or its adjustment hours, but is not valid, so the meter still counts.
    config:
      meta:
        section: Ch. 7 s. 19.4.10A

  - name: outage_not_in_readings
    description: A meter left out for an outage used 1% or more of its three-month peak.
    config:
      meta:
        section: Ch. 11 (contributor outage)

  - name: meter_without_terms
    description: A contributor has no terms although others of its resource do, so it gets no payout.

  - name: terms_without_meter
    description: Terms are for a meter that shares in no resource, so nothing is paid on them.
    config:
      meta:
        # Nothing says whose they are.
        scope: {rows: "false"}

  - name: customer_not_listed
    description: "`customers` lacks a customer that has terms, so its statement has no name and no HST."
    config:
      meta:
        scope: {rows: "(source_file, source_line) in (select (source_file, source_line) from ${raw.contributor_terms})"}

  - name: nothing_to_accept
    description: A row of `accepted_findings` matches no warning of this run.
    config:
      meta:
        # A row with no resource is nobody's.
        scope: {rows: resource_id in $resources}

  - name: unused_reduction
    description: A reduction of prudential support is for a participant that has no resource.
    config:
      meta:
        # It is about a name that is nobody's, and suggests one that is.
        scope: {rows: "false"}
