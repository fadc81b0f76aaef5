models:
  - name: unknown_resource
    description: A row names a resource that `resources` lacks.

  - name: name_differs_in_case
    description: A delivery point or meter matches a known one but for letter case.

  - name: shared_delivery_point
    description: A delivery point belongs to two resources.

  - name: missing_capacity_price
    description: An obligation or a transfer has no price.

  - name: transfer_without_sides
    description: A transfer has no resource, or the same one, on both sides.

  - name: transfer_exceeds_holding
    description: A transfer moves more MW than the transferor has at that price.
    config:
      meta:
        section: Ch. 7 s. 18.9

  - name: negative_obligation
    description: Transfers and buy-outs leave a resource with less than nothing.

  - name: wrong_resource_type
    description: A data failure, import call or over-commitment names a kind of resource that cannot have one.
    config:
      meta:
        section: Ch. 9 ss. 4.7J.2.3, 4.7J.2.7, 4.7J.2.8

  - name: conflicting_offer_pair
    description: One run has the same quantity at two prices.

  - name: second_capacity_test
    description: An HDR has two capacity tests in one obligation period.
    config:
      meta:
        section: Ch. 7 s. 19.4

  - name: partly_corrected_hour
    description: A correction is for some intervals of an hour that was read whole.

  - name: unmeasurable_test
    description: A test has neither its delivered MW nor an activation to measure.

  - name: reduction_before_test
    description: An HDR's `reduction_date` is not after its test.
    config:
      meta:
        section: Ch. 7 s. 19.4.18

  - name: missing_schedule
    description: An hour of an HDR's activation has no schedule row.

  - name: missing_emergency_price
    description: An hour of an emergency activation has no energy price.
    config:
      meta:
        section: Ch. 9 s. 4.7J.5.2

  - name: invalid_class_a_load
    description: A Class A load has no peak demand factor, or more days than the month.
    config:
      meta:
        section: Ch. 9 s. 4.7J.8.1

  - name: unknown_parameter
    description: "`rule_overrides` names a parameter that does not exist."

  - name: invalid_parameter_value
    description: An override is of the wrong type, out of range, or at odds with another.

  - name: invalid_contingent_buyout
    description: A buy-out of a contingent obligation that is not in full, or whose claw-back lacks a zonal price.

  - name: invalid_accepted_finding
    description: A row of `accepted_findings` has an unknown code, or that of an error.

  - name: invalid_account
    description: A row of `accounts` names no account of the journal, or one that another row names.

  - name: contradictory_terms
    description: A row of `contributor_terms` has both a share and a fixed rate, or neither, or a term of the other kind.

  - name: unknown_tier_schedule
    description: Terms name a schedule that `performance_tiers` does not have.

  - name: repeated_location
    description: Two rows of `location_ids` differ only in leading zeros, or in a `.0`.
