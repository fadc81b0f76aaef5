anchors:
  - &working {schema: staging, contract: {enforced: false}}
  - &with_terms {empty_without: [raw.contributor_terms]}
  - &grain {grain: {arguments: {columns: [billing_period, resource_id, charge, meter_id, terms_date]}}}
  - &terms {step: terms, by: [meter_id, first_date = terms_date]}

models:
  - name: term_days
    description: The days of each month on which a meter is enrolled in a resource under one row of terms.
    data_tests: [grain: {arguments: {columns: [billing_period, resource_id, meter_id, terms_date]}}]
    config:
      <<: *working
      meta:
        <<: *with_terms
        assumptions:
          - kind: assumed
            text: After its terms end, a meter is like one that has none, so its part of availability goes to the others.

  - name: share_pay
    description: What a revenue share earns or bears of each charge in a month, before and after its cap.
    data_tests: [*grain]
    config:
      <<: *working
      meta:
        <<: *with_terms
        assumptions:
          - kind: assumed
            text: >-
              A cap compares a site's negative amounts in a month with its positive ones, after the share. The aggregator
              bears the excess for good, and a capped site keeps its whole share of a later true-up.
          - kind: assumed
            text: >-
              A failed test's charge in another month is shared on the terms of the test's day. The customer's terms of the
              month billed give its cap, and if they are a fixed rate the aggregator bears it.
        steps:
          share_pay:
            table: staging.share_pay
            name: The customer's share of {charge}
            value: uncapped_amount
            unit: $
            formula:
              rounding_left = 0: "{meter_amount} × {revenue_share}"
              else: "{meter_amount} × {revenue_share} + {rounding_left}, which rounding left under its earlier terms"
            assumption: ""
            inputs:
              - *terms
              - {step: meter_share, by: &row [billing_period, resource_id, charge, meter_id, terms_date], where: not input.is_spared}
              - {step: spared_share, by: *row, where: input.is_spared}
          capped_charge:
            table: staging.share_pay
            name: "{charge} within the cap"
            value: amount
            unit: $
            formula: "{uncapped_amount} × {cap} ÷ {charges} charged in all, with spare cents to the largest remainders"
            inputs:
              - {step: share_pay, by: *row}
              - {step: charge_cap, by: *row}
          charge_cap:
            table: staging.share_pay
            name: Cap on the month's charges
            value: cap
            unit: $
            formula:
              has_one_cap: "{payments} paid × {charge_cap_share}"
              else: each payment times the cap of its own terms
            assumption: ""
            inputs:
              - step: share_pay
                by: [billing_period, participant_id, meter_id, customer_id]
                where: input.uncapped_amount > 0 and input.charge_cap_share is not null

  - name: fixed_pay
    description: What a fixed rate earns in a month, with the site's ratio and its tier.
    data_tests: [*grain]
    config:
      <<: *working
      meta:
        <<: *with_terms
        assumptions:
          - kind: assumed
            text: >-
              A site's ratio counts every kind of activation in any of the aggregator's resources, but for those under
              another customer's terms, and an hour above the baseline counts against it. A later event does not change an
              earlier month's factor.
        steps:
          fixed_pay:
            table: staging.fixed_pay
            name: Fixed pay from {first_date} to {last_date}
            value: amount
            unit: $
            formula: "{nominated_mw} MW × {rate_per_mw_day} × {days} days × {factor}"
            assumption: ""
            origin: ""
            inputs:
              - *terms
              - {step: fixed_days, by: &month [billing_period, resource_id, meter_id, terms_date]}
              - {step: tier_factor, by: *month}
          fixed_days:
            table: staging.fixed_pay
            name: Days paid
            value: days
            formula: the business days on which it was enrolled under these terms and {resource_id} had a positive CCO
            assumption: ""
            origin: ""
          tier_factor:
            table: staging.fixed_pay
            name: Factor
            value: factor
            formula:
              outcome = 'no_schedule': the terms have no tiers
              outcome = 'not_measured': the site has no ratio yet this season
              outcome = 'below_tiers': the ratio is below every tier of {tier_schedule}
              else: that of the highest tier that the ratio reaches
            assumption: ""
            origin: ""
            inputs:
              - {step: tier, by: [tier_schedule, from_ratio], where: step.outcome = 'in_tier'}
              - {step: site_ratio, by: *month, where: "step.outcome in ('in_tier', 'below_tiers')"}
          tier:
            table: raw.performance_tiers
            name: Tier of {tier_schedule} from a ratio of {from_ratio}
            value: factor
          site_ratio:
            table: staging.fixed_pay
            name: Ratio in {obligation_period} so far
            value: ratio
            formula: "{curtailed_mwh} MWh ÷ {hours} hours ÷ {nominated_mw} MW"
            origin: ""
            inputs:
              - step: site_curtailment
                by: [participant_id, meter_id, obligation_period]
                where: input.billing_period <= step.billing_period and coalesce(input.customer_id = step.customer_id, true)

  - name: energy_pay
    description: What a rate for each MWh earns in a month's dispatch tests, and in its emergencies.
    data_tests: [*grain]
    config:
      <<: *working
      meta:
        <<: *with_terms
        assumptions:
          - kind: assumed
            text: >-
              Energy pay is not scaled by the factor or limited to the nomination, and is due whether or not the IESO pays
              for the hour. An hour that is not measured earns none.
        steps:
          energy_pay:
            table: staging.energy_pay
            name: Energy pay
            value: amount
            unit: $
            formula: "{mwh} MWh × {rate_per_mwh}, for the hours in which it curtailed"
            inputs:
              - *terms
              - step: site_curtailment
                by: [billing_period, resource_id, meter_id, kind]
                where: input.trading_date between step.terms_date and step.last_date

  - name: site_pay
    description: Every kind of pay beside its terms, as today's data gives it.
    data_tests: [*grain]
    config: {<<: *working, meta: *with_terms}

  - name: meter_payouts
    description: What each customer is owed for each meter and charge, as today's data gives it.
    data_tests: [grain: {arguments: {columns: [billing_period, resource_id, charge, meter_id, customer_id]}}]
    config:
      <<: *working
      meta:
        empty_without: [staging.site_pay]
        steps:
          payout:
            table: staging.meter_payouts
            name: "{charge} of {resource_id} to {customer_id} for meter {meter_id}, {billing_period}"
            value: amount
            unit: $
            inputs:
              - {step: share_pay, by: &payout [billing_period, resource_id, charge, meter_id, customer_id], where: not input.is_capped}
              - {step: capped_charge, by: *payout, where: input.is_capped}
              - {step: fixed_pay, by: *payout}
              - {step: energy_pay, by: *payout}
          terms:
            table: raw.contributor_terms
            name: Terms from {first_date}{' to ' || last_date}
            formula: >-
              nominated {nominated_mw} MW{', share ' || plain(revenue_share)}{', $' || rate_per_mw_day || ' a MW-day'}{', $' ||
              rate_per_mwh || ' a MWh'}{', tiers ' || tier_schedule}{', shortfall by ' || shortfall_basis}{', cap ' ||
              plain(charge_cap_share)}{', holdback ' || plain(holdback_share)}
